import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { autumn, bare, build, install, rootOf } from '../contenders.ts'
import { load, ROUNDS, start, Table } from '../measure.ts'

const microseconds = async (url: string): Promise<number> => 1e6 / (await load(url)).perSecond

async function cards(): Promise<void> {
  for (const contender of [autumn, bare]) await install(contender).then(() => build(contender))
  const table = new Table()
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of [autumn, bare]) {
      const server = await start(contender)
      for (const [size, path] of Object.entries({ 100: 'catalog', 1000: 'large' }))
        table.add(
          size,
          `${contender.name}, µs`,
          await microseconds(`${server.url}/${path}?name=Ada`),
        )
      await server.stop()
    }
  }
  table.ratio('1000', '100').print('Cards')
}

async function routes(): Promise<void> {
  await install(autumn)
  const root = rootOf(autumn)
  const sections = join(root, 'app/routes/(sections)')
  const table = new Table()
  for (let round = 0; round < ROUNDS; round++) {
    rmSync(sections, { recursive: true, force: true })
    for (const size of [100, 1000]) {
      const row = String(size)
      for (let index = 0; index < size; index++) {
        mkdirSync(join(sections, `section${index}`), { recursive: true })
        writeFileSync(
          join(sections, `section${index}/[id].jsx`),
          `export default ({ params }) => <h1>${index} {params.id}</h1>`,
        )
      }
      const began = performance.now()
      await build(autumn)
      table.add(row, 'Build, ms', performance.now() - began)
      rmSync(join(root, 'node_modules/.vite'), { recursive: true, force: true })
      const dev = await start(autumn, { dev: true })
      table.add(row, 'Dev start, ms', dev.bootMs)
      await dev.stop()
      const server = await start(autumn)
      table.add(row, 'Boot, ms', server.bootMs)
      table.add(row, 'Last route, µs', await microseconds(`${server.url}/section${size - 1}/7`))
      await server.stop()
    }
  }
  table.ratio('1000', '100').print('Routes')
}

export default async function growth(): Promise<void> {
  await cards()
  await routes()
}
