import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { loadConfig } from '../../packages/autumn-web/src/core/config/load.ts'
import { sections } from '../../packages/autumn-web/src/server/runtime/sections.ts'
import { PAGE, withReference } from '../../scripts/config-reference.ts'

const DOCS = join(import.meta.dirname, '../../docs')

test('the reference equals the schema; `pnpm docs:config` writes it', () => {
  const page = readFileSync(PAGE, 'utf8')
  expect(page).toBe(withReference(page))
})

test('every key is described', () => {
  expect(withReference('').match(/^\| `.*\| {2}\|$/gm)).toBeNull()
})

test('the package ships a JSON Schema that takes a partial file and finds mistakes', () => {
  const schema = z.fromJSONSchema(createRequire(import.meta.url)('autumn-web/autumn.schema.json'))
  const accepts = (file) => schema.safeParse(file).success
  expect(accepts({ server: { port: 80 }, billing: { currency: 'EUR' } })).toBe(true)
  expect(accepts({ server: { prot: 80 } })).toBe(false)
  expect(accepts({ log: { format: 'xml' } })).toBe(false)
})

test('every TOML sample in the manual is accepted', async () => {
  const pages = readdirSync(DOCS).filter((name) => name.endsWith('.md'))
  const samples = pages.flatMap((name) => [
    ...readFileSync(join(DOCS, name), 'utf8').matchAll(/^```toml\n([^]*?)^```/gm),
  ])
  expect(samples.length).toBeGreaterThan(0)
  const root = mkdtempSync(join(process.env.E2E_FOLDER, 'samples-'))
  for (const [, sample] of samples) {
    writeFileSync(join(root, 'autumn.toml'), sample)
    const loading = loadConfig({ root, env: {}, defaultProfile: 'prod', sections, partial: true })
    await expect(loading, sample).resolves.toBeDefined()
  }
})
