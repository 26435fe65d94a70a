import { autumn, build, install } from '../contenders.ts'
import { load, ROUNDS, start, Table } from '../measure.ts'

export default async function workers(): Promise<void> {
  await install(autumn).then(() => build(autumn))
  const table = new Table()
  for (let round = 0; round < ROUNDS; round++) {
    for (const count of ['1', '2']) {
      const server = await start(autumn, { cores: '0,1', env: { AUTUMN_SERVER__WORKERS: count } })
      table.add(count, '/shop, requests/s', (await load(`${server.url}/shop?name=Ada`)).perSecond)
      await server.stop()
    }
  }
  table.ratio('2', '1').print('Workers')
}
