import { chromium } from '@playwright/test'
import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import { findChromium } from '../../../scripts/tools.ts'
import { autumn, bare, build, contenders, install } from '../contenders.ts'
import { load, mainOf, ROUNDS, start, Table } from '../measure.ts'

const PATHS = ['/hello', '/catalog', '/shop', '/api/hello']

/** The script files that a browser loads, gzipped. Inline scripts are not counted. */
async function scriptKilobytes(url: string): Promise<number> {
  const browser = await chromium.launch({ executablePath: findChromium() })
  const page = await browser.newPage()
  const bodies: Promise<Buffer>[] = []
  page.on(
    'response',
    (response) =>
      void (response.request().resourceType() === 'script' && bodies.push(response.body())),
  )
  await page.goto(url, { waitUntil: 'networkidle' })
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0)
  await browser.close()
  return bytes / 1000
}

export default async function pages(): Promise<void> {
  for (const contender of contenders) await install(contender).then(() => build(contender))
  const [rate, latency, cost] = [new Table(), new Table(), new Table()]
  let expected: string[] | undefined
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of contenders) {
      const { name } = contender
      const server = await start(contender)
      const content = await Promise.all(
        PATHS.map((path) => mainOf(`${server.url}${path}?name=Ada`)),
      )
      assert.deepEqual(content, (expected ??= content), `${name} serves other content.`)
      for (const path of PATHS) {
        const { perSecond, p99Ms } = await load(`${server.url}${path}?name=Ada`)
        rate.add(name, path, perSecond)
        latency.add(name, path, p99Ms)
      }
      cost.add(name, 'Boot, ms', server.bootMs)
      cost.add(name, 'Peak RSS, MB', server.peakMegabytes())
      for (const path of round === 0 && contender !== bare ? ['/catalog', '/shop'] : []) {
        cost.add(
          name,
          `Script on ${path}, kB`,
          await scriptKilobytes(`${server.url}${path}?name=Ada`),
        )
      }
      await server.stop()
    }
  }
  for (const { name } of contenders.slice(1)) rate.ratio(autumn.name, name)
  rate.print('Requests/s')
  latency.print('p99, ms')
  cost.ratio(autumn.name, 'Next.js').print('Cost')
}
