import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { stringify } from 'smol-toml'
import { afterAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { logSection, serverSection } from './core.ts'
import { loadConfig } from './load.ts'
import { redactUrl } from './redact.ts'
import { configSection } from './section.ts'
import { SetupError } from './setup-error.ts'

const shop = configSection({
  name: 'shop',
  schema: z.object({
    title: z.string().default('Shop'),
    open: z.boolean().default(false),
    rate: z.number().default(1),
    sizes: z.array(z.int()).default([]),
    keys: z.union([z.string().min(4), z.array(z.string().min(4))]).optional(),
    protocol: z.enum(['grpc', 'http/protobuf']).optional(),
    url: z.url().optional(),
    pageSize: z.int().optional(),
    limits: z.record(z.string(), z.int()).default({}),
    smtp: z.object({ host: z.string(), port: z.int().default(587) }).optional(),
    stores: z.array(z.object({ city: z.string() })).default([]),
  }),
  profiles: { prod: { title: 'Live shop', rate: 2 } },
  secrets: ['keys'],
})

const folder = mkdtempSync(join(tmpdir(), 'autumn-config-'))
afterAll(() => rmSync(folder, { recursive: true }))

function load(files = {}, env = {}, more = {}) {
  const root = mkdtempSync(join(folder, 'app-'))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content)
  const sections = [serverSection, logSection, shop]
  return loadConfig({ root, env, defaultProfile: 'standalone', sections, ...more })
}
const shopOf = async (...args) => (await load(...args)).values.shop
async function failure(...args) {
  const error = await load(...args).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(SetupError)
  return error.message
}

describe('layers', () => {
  test('each lies over the one before, and every value names its source', async () => {
    const { values, sources } = await load(
      {
        'autumn.toml': '[shop]\nrate = 3\nopen = true\n\n[shop.smtp]\nhost = "a"\nport = 1',
        'autumn-staging.toml': '# staging\nshop.smtp.port = 2\nshop.open = true',
        '.env': 'AUTUMN_PROFILE=staging\nAUTUMN_SHOP__OPEN=false\nAUTUMN_SHOP__SIZES=1',
      },
      { AUTUMN_SHOP__SIZES: '2, 3', PORT: '81' },
    )
    const seen = (key) => [
      key.split('.').reduce((table, name) => table[name], values),
      sources[key],
    ]
    expect(seen('log.level')).toEqual(['info', 'default'])
    expect(seen('shop.title')).toEqual(['Live shop', 'staging profile'])
    expect(seen('shop.rate')).toEqual([3, 'autumn.toml:2'])
    expect(seen('shop.smtp.host')).toEqual(['a', 'autumn.toml:6'])
    expect(seen('shop.smtp.port')).toEqual([2, 'autumn-staging.toml:2'])
    expect(seen('shop.open')).toEqual([false, 'AUTUMN_SHOP__OPEN in .env:2'])
    expect(seen('shop.sizes')).toEqual([[2, 3], 'AUTUMN_SHOP__SIZES'])
    expect(seen('server.port')).toEqual([81, 'PORT'])
  })

  test.each([
    [{}, { PORT: '1', AUTUMN_SERVER__PORT: '2' }, 2],
    [{ '.env': 'AUTUMN_SERVER__PORT=2' }, { PORT: '1' }, 1],
    [{ '.env': 'PORT=2' }, { PORT: undefined }, 2],
    [{ 'autumn.toml': 'server.port = 3' }, { PORT: '', AUTUMN_SERVER__PORT: '' }, 3],
  ])('%j with %j gives the port %i', async (files, env, port) => {
    expect((await load(files, env)).values.server.port).toBe(port)
  })

  test.each([
    [{}, 'standalone', 0],
    [{ NODE_ENV: 'production' }, 'prod', 5],
    [{ NODE_ENV: 'production', AUTUMN_PROFILE: 'Dev' }, 'dev', 0],
    [{ AUTUMN_PROFILE: 'staging' }, 'staging', 5],
  ])('%j is the profile %s', async (env, profile, grace) => {
    const config = await load({}, env)
    expect([config.profile, config.values.server.prestop_grace_secs]).toEqual([profile, grace])
  })

  test('a loader replaces the files and AUTUMN_ variables, and is validated', async () => {
    const files = { 'autumn.toml': 'not toml' }
    const env = { AUTUMN_SHOP__RATE: '9', PORT: '81' }
    const loader = { load: async ({ profile }) => ({ shop: { title: profile } }) }
    expect((await load(files, env, { loader })).values).toMatchObject({
      shop: { title: 'standalone', rate: 1 },
      server: { port: 81 },
    })
    const wrong = { load: () => ({ shop: { rate: 'x' } }) }
    expect(await failure({}, {}, { loader: wrong })).toContain('shop.rate = "x" (config loader)')
    const broken = { load: () => Promise.reject(new Error('Vault is sealed')) }
    expect(await failure({}, {}, { loader: broken })).toContain('Vault is sealed')
    expect(await failure({}, {}, { loader: { load() {} } })).toContain('must return tables')
  })
})

describe('variables', () => {
  test.each([
    ['OPEN', 'True', { open: true }],
    ['OPEN', '"yes" ', { open: true }],
    ['PROTOCOL', 'HttpProtobuf', { protocol: 'http/protobuf' }],
    ['RATE', '1_000.5', { rate: 1000.5 }],
    ['TITLE', '007', { title: '007' }],
    ['SIZES', '[1, 2]', { sizes: [1, 2] }],
    ['KEYS', 'one,key', { keys: 'one,key' }],
    ['KEYS', `['new,', 'older']`, { keys: ['new,', 'older'] }],
    ['PAGE_SIZE', '5', { pageSize: 5 }],
    ['LIMITS__PER_DAY', '5', { limits: { per_day: 5 } }],
    ['LIMITS', '{"A": 5}', { limits: { A: 5 } }],
    ['SMTP__HOST', 'mx', { smtp: { host: 'mx', port: 587 } }],
    ['STORES', '[{ city = "Oslo" }]', { stores: [{ city: 'Oslo' }] }],
  ])('AUTUMN_SHOP__%s=%s', async (key, text, expected) => {
    expect(await shopOf({}, { [`AUTUMN_SHOP__${key}`]: text })).toMatchObject(expected)
  })

  test.each(['0x10', '1,5', '12 px', 'Infinity', ' '])('%j is no number', async (text) => {
    expect(await failure({}, { AUTUMN_SHOP__RATE: text })).toContain('Use a number.')
  })

  test('one underscore, and a line of .env that sets nothing, are warned of', async () => {
    const { warnings } = await load({ '.env': '\nPORT: 1' }, { AUTUMN_SERVER_PORT: '1' })
    expect(warnings).toEqual([
      expect.stringContaining('.env:2 is ignored'),
      expect.stringContaining('AUTUMN_SERVER__PORT'),
    ])
  })
})

describe('files as people save them', () => {
  const savers = {
    'a BOM': (text) => `\uFEFF${text}`,
    'no-break spaces': (text) => text.replaceAll(/ = (?=T\w+( #|\n.*')|"G)/g, '\u00a0=\u00a0'),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    'UTF-16 from PowerShell': (text) =>
      Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
    'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  }
  test.each(Object.entries(savers))('with %s', async (_, save) => {
    const expected = { title: 'Blåbær = True', open: true, protocol: 'grpc' }
    const toml = '[shop]\ntitle = "Blåbær = True"\nopen = True # yes\nprotocol = "Grpc"\n'
    const dotenv = `export AUTUMN_SHOP__TITLE="Blåbær = True" # ours\nAUTUMN_SHOP__OPEN = TRUE\nAUTUMN_SHOP__PROTOCOL='Grpc'\n`
    expect(await shopOf({ 'autumn.toml': save(toml) })).toMatchObject(expected)
    expect(await shopOf({ '.env': save(dotenv) })).toMatchObject(expected)
  })

  test('.env keeps a # inside a value, and quoted lines', async () => {
    const { env } = await load({ '.env': 'A=p#ss # note\nB="one\nC=two"\nD=\nE=\'a\\n\'' })
    expect(env).toEqual({ A: 'p#ss', B: 'one\nC=two', D: '', E: 'a\\n' })
  })

  test.each([
    ['autumn.toml', Buffer.from('[shop]\ntitle = "Blå"', 'latin1'), /autumn.toml:2 .*as UTF-8/],
    ['.env', Buffer.concat([Buffer.from('A=1\n'), Buffer.from('B=2', 'utf16le')]), /\.env:2 /],
    ['.env', 'A=1\nB="open', /\.env:2: the quotes of B/],
    ['autumn.toml', '[shop]\nkeys = hunter2', /autumn.toml:2:8 .*text in quotes/],
    ['autumn.toml', '[shop]\ntitle = “Shop”', /straight quotes/],
    ['autumn.toml', '[shop]\ntitle = "C:\\data"', /single quotes/],
  ])('a broken %s names its line and the fix', async (name, content, expected) => {
    const message = await failure({ [name]: content })
    expect(message).toMatch(expected)
    expect(message).not.toContain('hunter2')
  })
})

describe('problems', () => {
  test('are reported together, with key, source, value and fix', async () => {
    const toml = `port = 1
[sever]
[server]
prot = 1
port = 70000
trusted_proxies = ["10.0.0.1", "proxy"]
[shop]
keys = "abc"
kyes = "hunter2"
url = "postgres://me:hunter2@ho st"
smtp = { port = 1 }
stores = [{ city = "Oslo", citi = "Rome" }]`
    const env = { AUTUMN_LOG__FORMAT: 'xml', AUTUMN_LOG__LEVLE: 'warn', AUTUMN_LGO__LEVEL: 'warn' }
    expect(await failure({ 'autumn.toml': toml }, env)).toMatchInlineSnapshot(`
      "The configuration has 13 problems:

        port (autumn.toml:1)
          This key is unknown. Did you mean server.port?

        sever (autumn.toml:2)
          This key is unknown. Did you mean server?

        lgo.level (AUTUMN_LGO__LEVEL)
          This key is unknown. Did you mean AUTUMN_LOG__LEVEL?

        server.prot (autumn.toml:4)
          This key is unknown. Did you mean server.port?

        server.port = 70000 (autumn.toml:5)
          Use a whole number from 0 up to 65535.

        server.trusted_proxies = ["10.0.0.1","proxy"] (autumn.toml:6)
          Look at item 2. Use a list (each an IP address or a CIDR range).

        log.levle (AUTUMN_LOG__LEVLE)
          This key is unknown. Did you mean AUTUMN_LOG__LEVEL?

        log.format = "xml" (AUTUMN_LOG__FORMAT)
          Use "pretty" or "json".

        shop.kyes (autumn.toml:9)
          This key is unknown. Did you mean shop.keys?

        shop.stores.citi (autumn.toml:12)
          This key is unknown. Did you mean shop.stores.city?

        shop.keys = "[redacted]" (autumn.toml:8)
          Too small: expected string to have >=4 characters. Use text or a list (each text).

        shop.url = "postgres://[redacted]@ho st" (autumn.toml:10)
          Invalid URL. Use a URL.

        shop.smtp.host is not set
          Set it in autumn.toml or as AUTUMN_SHOP__SMTP__HOST, to text."
    `)
  })

  test('a section declared twice, or a profile that is a path, is refused', async () => {
    expect(await failure({}, {}, { sections: [shop, { ...shop }] })).toContain('"shop" is taken')
    expect(await failure({}, { AUTUMN_PROFILE: '../x' })).toContain('is not a name')
  })

  test.each([
    ['redis://:p@ss/w@host:1/0', 'redis://[redacted]@host:1/0'],
    ['me:pw@host/db', '[redacted]@host/db'],
    ['postgres://host/db?password=x&ssl=1', 'postgres://host/db?password=[redacted]&ssl=1'],
    ['Acme <noreply@example.com>', 'Acme <noreply@example.com>'],
  ])('%s is shown as %s', (url, shown) => expect(redactUrl(url)).toBe(shown))
})

describe('any value', () => {
  const options = { seed: 20_261, numRuns: 100 }
  const text = fc.string({ unit: 'grapheme', minLength: 1 }).filter((s) => !s.includes('\uFFFD'))

  test('reads the same from TOML, .env and the environment', async () => {
    const tables = fc.record({
      title: text,
      open: fc.boolean(),
      rate: fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((n) => n + 0),
      sizes: fc.array(fc.integer(), { minLength: 1 }),
    })
    const property = fc.asyncProperty(tables, async (table) => {
      const pairs = Object.entries(table).map(([key, value]) => [
        `AUTUMN_SHOP__${key.toUpperCase()}`,
        String(value),
      ])
      const dotenv = pairs.map(([name, value]) => `${name}=${JSON.stringify(value)}`).join('\n')
      const expected = { ...table }
      expect(await shopOf({ 'autumn.toml': stringify({ shop: table }) })).toMatchObject(expected)
      expect(await shopOf({ '.env': dotenv })).toMatchObject(expected)
      expect(await shopOf({}, Object.fromEntries(pairs))).toMatchObject(expected)
    })
    await fc.assert(property, options)
  })

  test('of any key is accepted or refused by name, never with a crash', async () => {
    const keys = fc.constantFrom(...Object.keys(shop.schema.shape), '__proto__', 'constructor')
    const property = fc.asyncProperty(
      keys,
      fc.jsonValue(),
      fc.boolean(),
      async (key, value, asText) => {
        const overrides = { shop: { [key]: asText ? JSON.stringify(value) : value } }
        await load({}, {}, { overrides }).catch((error) => {
          expect(error).toBeInstanceOf(SetupError)
          expect(error.message).toContain(`shop.${key}`)
        })
      },
    )
    await fc.assert(property, { ...options, numRuns: 400 })
  })
})
