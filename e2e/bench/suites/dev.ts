import { chromium } from '@playwright/test'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findChromium } from '../../../scripts/tools.ts'
import { autumn, install, next, rootOf } from '../contenders.ts'
import { ROUNDS, start, Table } from '../measure.ts'

export default async function dev(): Promise<void> {
  const table = new Table()
  for (const contender of [autumn, next]) {
    await install(contender)
    const root = rootOf(contender)
    const file = join(root, 'workload/pages.jsx')
    const original = readFileSync(file, 'utf8')
    for (let round = 0; round < ROUNDS; round++) {
      for (const cache of ['node_modules/.vite', '.next'])
        rmSync(join(root, cache), { recursive: true, force: true })
      const server = await start(contender, { dev: true })
      table.add(contender.name, 'Cold start to first page, ms', server.bootMs)
      const browser = await chromium.launch({ executablePath: findChromium() })
      const page = await browser.newPage()
      await page.goto(`${server.url}/shop?name=Ada`, { waitUntil: 'networkidle' })
      for (let edit = 0; edit < 3; edit++) {
        const began = performance.now()
        writeFileSync(file, original.replace('<h1>Catalog', `<h1>Edit ${edit}`))
        await page.waitForFunction(
          (text) => document.querySelector('h1')?.textContent === text,
          `Edit ${edit}`,
        )
        table.add(contender.name, 'Edit to screen, ms', performance.now() - began)
      }
      await browser.close()
      await server.stop()
      writeFileSync(file, original)
    }
  }
  table.ratio(autumn.name, next.name).print('Development')
}
