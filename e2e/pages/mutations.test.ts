import * as fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { builtFixture, type RunningApp, startApp } from '../support/apps.ts'

type Fields = [string, string][]
let app: RunningApp
let id: string

beforeAll(async () => {
  app = await startApp(await builtFixture('pages'))
  id = /name="\$ACTION_ID_([^"]+)"/.exec(await (await fetch(`${app.url}/form/x`)).text())![1]!
})
afterAll(() => app.stop())

const PROFILE = { key: 'k', name: 'Ada', age: '3', bio: '', password: '', plan: 'pro', size: 's' }
const profile = (prefix = ''): Fields =>
  Object.entries(PROFILE).map(([name, value]) => [prefix + name, value])

/** Each way to post the action: its query, and fields that are accepted as they stand. */
const ENCODINGS: Record<string, () => [string, Fields]> = {
  'a plain form': () => ['', [[`$ACTION_ID_${id}`, ''], ['_form', 'f'], ...profile()]],
  'a form with bound arguments and state': () => [
    '',
    [
      ['$ACTION_REF_1', ''],
      ['$ACTION_1:0', JSON.stringify({ id, bound: '$@1' })],
      ['$ACTION_1:1', '[5]'],
      ['$ACTION_KEY', 'k'],
      ...profile(),
    ],
  ],
  'a script’s form': () => [call(), [...profile('_1_'), ['0', '["$K1"]']]],
  'a script’s object': () => [
    call(),
    [['0', JSON.stringify([{ ...PROFILE, age: 3, colours: [], news: true }])]],
  ],
}
const call = () => `?_rsc=x&_action=${encodeURIComponent(id)}`

// Every kind of reference in React's format, pointing at parts that exist and parts that do not.
const reference = fc
  .tuple(
    fc.constantFrom('', ...'@hFTQWKiInNuDBRrXxAoOU$'),
    fc.constantFrom('', '0', '1', '2', '0:0', '0:0:name', '1:constructor', '0:__proto__'),
  )
  .map(([kind, target]) => `$${kind}${target}`)
const word = fc.constantFrom(
  ...Object.keys(PROFILE),
  'colours',
  'avatar',
  'id',
  'bound',
  'then',
  'length',
  'toString',
  '__proto__',
  'constructor',
)
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    reference,
    fc.constantFrom(null, 1, 'text', 'constructor#name'),
    fc.array(tie('json'), { maxLength: 2 }),
    fc.dictionary(word, tie('json'), { maxKeys: 2 }),
  ),
}))
const value = fc.oneof(
  json.map((each) => JSON.stringify(each)),
  json.map((each) => JSON.stringify([each])),
  fc.string({ unit: 'binary' }),
)
const name = fc.oneof(
  word,
  fc.constantFrom(
    '',
    '0',
    '1',
    '2',
    '_1_name',
    '$ACTION_1:0',
    '$ACTION_1:1',
    '$ACTION_REF_2',
    '$ACTION_KEY',
    '$ACTION_ID_',
    '$ACTION_ID___proto__#x',
    '$ACTION_ID_constructor#name',
  ),
)
const edit = fc.record({
  how: fc.constantFrom('drop', 'set', 'add', 'rename', 'inside'),
  at: fc.nat(),
  name,
  value,
  json,
})
const damage = fc.option(fc.record({ at: fc.nat(), byte: fc.option(fc.nat(255)) }), { freq: 2 })

function edited(fields: Fields, { how, at, ...by }): Fields {
  const index = at % Math.max(fields.length, 1)
  const [key, text] = fields[index] ?? ['', '']
  if (how === 'drop') return fields.toSpliced(index, 1)
  if (how === 'add') return fields.toSpliced(index, 0, [by.name, by.value])
  if (how === 'rename') return fields.toSpliced(index, 1, [by.name, text])
  const inside = text.replace(/"Ada"|"\$\W?\w+"/, () => JSON.stringify(by.json))
  return fields.toSpliced(index, 1, [key, how === 'set' ? by.value : inside])
}

function encoded(fields: Fields, multipart: boolean): [string, Buffer] {
  if (!multipart)
    return ['application/x-www-form-urlencoded', Buffer.from(String(new URLSearchParams(fields)))]
  const parts = fields.map(
    ([key, text]) => `--cut\r\nContent-Disposition: form-data; name="${key}"\r\n\r\n${text}\r\n`,
  )
  return ['multipart/form-data; boundary=cut', Buffer.from(`${parts.join('')}--cut--\r\n`)]
}

async function post(query: string, [type, body]: [string, Buffer]): Promise<Response> {
  const response = await fetch(`${app.url}/form/x${query}`, {
    method: 'POST',
    body,
    redirect: 'manual',
    headers: { origin: app.url, accept: 'text/html', 'content-type': type },
  })
  await response.arrayBuffer()
  return response
}

test.each(Object.keys(ENCODINGS))('no change to %s is the server’s fault', async (encoding) => {
  const [query, fields] = ENCODINGS[encoding]!()
  const { headers } = await post(query, encoded(fields, true))
  expect(headers.get('location') ?? headers.get('x-autumn-redirect')).toBe('/nav/echo/saved')

  await fc.assert(
    fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      damage,
      async (edits, multipart, harm) => {
        let [type, body] = encoded(edits.reduce(edited, fields), multipart)
        if (harm?.byte === null) body = body.subarray(0, harm.at % (body.length + 1))
        else if (harm) body[harm.at % body.length] = harm.byte
        expect((await post(query, [type, body])).status, body.toString()).toBeLessThan(500)
      },
    ),
    { seed: 1, numRuns: 150 },
  )
  expect(app.log()).not.toMatch(/error|failed|unhandled/i)
})

test('no argument from a script is the server’s fault', async () => {
  const input = fc.oneof(
    json,
    fc.tuple(word, json).map(([key, each]) => ({ ...PROFILE, [key]: each })),
  )
  await fc.assert(
    fc.asyncProperty(input, async (argument) => {
      const body = Buffer.from(JSON.stringify([argument]))
      expect((await post(call(), ['text/plain', body])).status).toBeLessThan(500)
    }),
    {
      seed: 1,
      numRuns: 300,
      examples: [['$T'], [{ name: '$T' }], [{ name: { length: { toString: 1 } } }]],
    },
  )
  expect(app.log()).not.toMatch(/error|failed|unhandled/i)
})
