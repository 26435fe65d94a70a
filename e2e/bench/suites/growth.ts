import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { autumn, build, install, rootOf } from '../contenders.ts'
import { load, start, Table } from '../measure.ts'

export default async function growth(): Promise<void> {
  await install(autumn)
  const root = rootOf(autumn)
  const table = new Table()
  for (const size of [100, 1000]) {
    const row = String(size)
    for (let index = 0; index < size; index++) {
      mkdirSync(join(root, `app/routes/section${index}`), { recursive: true })
      writeFileSync(
        join(root, `app/routes/section${index}/[id].jsx`),
        `export default ({ params }) => <h1>${index} {params.id}</h1>`,
      )
    }
    const began = performance.now()
    await build(autumn)
    table.add(row, 'Routes: build, ms', performance.now() - began)
    rmSync(join(root, 'node_modules/.vite'), { recursive: true, force: true })
    const dev = await start(autumn, { dev: true })
    table.add(row, 'Routes: dev start, ms', dev.bootMs)
    await dev.stop()
    const server = await start(autumn)
    table.add(row, 'Routes: boot, ms', server.bootMs)
    table.add(
      row,
      'Routes: last one, µs a request',
      1e6 / (await load(`${server.url}/section${size - 1}/7`)).perSecond,
    )
    table.add(
      row,
      'Cards: µs a request',
      1e6 / (await load(`${server.url}/${size === 100 ? 'catalog' : 'large'}?name=Ada`)).perSecond,
    )
    await server.stop()
  }
  table.ratio('1000', '100').print('Size')
}
