// The test kit's boot and per-request time, each round in a new process as a test file is.
// Usage: node e2e/bench/test-kit.ts [requests, default 500] [rounds, default 5]
import { execFileSync } from 'node:child_process'
import { makeApp } from '../support/apps.ts'
import runFolder from '../support/run-folder.ts'

type Times = Record<string, number>

async function round(root: string, requests: number): Promise<Times> {
  const times: Times = {}
  async function time<T>(name: string, run: () => PromiseLike<T>, count: number = 1): Promise<T> {
    const start = performance.now()
    let result = await run()
    for (let done = 1; done < count; done++) result = await run()
    times[name] = (performance.now() - start) / count
    return result
  }
  const options = { root, routes: { '/ping': { GET: () => new Response('pong') } } }
  const kit = import('autumn-web/test')
  const create = async () => (await kit).TestApp.create(options)
  const app = await time('boot, with the import', create)
  const client = app.client()
  const get = (path: string) => async () => (await client.get(path)).assertOk()
  await time('first page', get('/'))
  await time('handler', get('/ping'), requests)
  await time('page with a client component', get('/'), requests)
  const form = await get('/new')()
  const submit = async () => (await client.submit(form, { Title: 'Hello' })).assertRedirect()
  await submit()
  await time('form submitted by its labels', submit, requests)
  await (await time('boot of a second app', create)).close()
  await app.close()
  return times
}

const [requests = '500', rounds = '5', root] = process.argv.slice(2)
if (root) {
  console.log(JSON.stringify(await round(root, Number(requests))))
} else {
  process.on('exit', runFolder())
  const args = [import.meta.filename, requests, rounds, makeApp('kit')]
  const measure = (): Times => JSON.parse(String(execFileSync(process.execPath, args)))
  const cold = measure()
  const warm = Array.from({ length: Number(rounds) }, measure)
  const median = (name: string): number =>
    warm.map((times) => times[name]!).toSorted((a, b) => a - b)[warm.length >> 1]!
  const row = (name: string) => ({
    'empty cache (ms)': Number(cold[name]!.toFixed(2)),
    'median (ms)': Number(median(name).toFixed(2)),
  })
  console.table(Object.fromEntries(Object.keys(cold).map((name) => [name, row(name)])))
}
