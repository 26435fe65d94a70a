import { afterAll, beforeAll, expect, test } from 'vitest'
import { builtFixture, type RunningApp, startApp } from '../support/apps.ts'
import { actionIds, type Part, post, scriptPath, stateOf } from '../support/posts.ts'

let app: RunningApp
let ids: Record<string, string>

beforeAll(async () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=256' }
  app = await startApp(await builtFixture('bodies'), 'build', env)
  ids = await actionIds(app.url)
})
afterAll(() => app.stop())

const times = (length, make) => Array.from({ length }, (_, n) => make(n))
const call = (name, body) => post(app.url + scriptPath(ids[name]), body)
const callWith = (name, input) => call(name, JSON.stringify([input]))
const submit = (name, parts: Part[]) =>
  post(`${app.url}/forms`, [[`$ACTION_ID_${ids[name]}`, ''], ...parts])
const refusal = ({ status, text }) => `${status} ${/server\.(\w+)/.exec(text)?.[1] ?? ''}`.trim()
const emptyRows = (length) => ({ rows: times(length, () => ({})) })

test('realistic input arrives whole, and a direct call has no limit', async () => {
  const row = Object.fromEntries(times(30, (n) => [`c${n}`, 'some text']))
  await callWith('grid', { rows: times(1000, () => row) })
  expect((await stateOf(app.url)).last).toBe(1000)
  await callWith('order', { ids: times(10_000, (n) => n), lines: [] })
  expect((await stateOf(app.url)).last).toBe(10_000)
  await call('direct', '[]')
  expect((await stateOf(app.url)).last).toBe(200_000)
})

test('too many values are refused, and just under the limit fit a small heap', async () => {
  expect(refusal(await callWith('grid', emptyRows(340_000)))).toBe('413 max_items')
  expect(refusal(await callWith('foreign', emptyRows(49_000)))).toBe('413 max_items')
  const answers = await Promise.all([
    ...times(10, () => callWith('grid', emptyRows(49_990))),
    ...times(3, () => callWith('foreign', emptyRows(4990))),
  ])
  for (const { status, text } of answers) {
    expect(status).toBe(200)
    expect(text.match(/"rows\.\d+\.c\d+"/g)).toHaveLength(100)
    expect(text).toContain('more errors')
  }
})

test('names are limited in length and depth', async () => {
  const lines = (length) => times(990, (n) => [`lines.${'x'.repeat(length)}${n}.sub.0.a`, ''])
  expect(refusal(await submit('order', lines(1000)))).toBe('413 max_name_length')
  expect(refusal(await submit('order', [['a.'.repeat(64), '']]))).toBe('413 max_depth')
  const under = await submit('order', [['_form', 'order'], ...lines(490)])
  expect([under.status, under.text.length < 300_000]).toEqual([422, true])

  const key = 'k'.repeat(300)
  expect(refusal(await callWith('plain', { [key]: { [key]: 1 } }))).toBe('413 max_name_length')
  expect(refusal(await call('plain', '['.repeat(400_000) + ']'.repeat(400_000)))).toBe(
    '413 max_depth',
  )
})

test('one long value is not echoed for each field of its name', async () => {
  const { status, text } = await submit('order', [
    ['_form', 'order'],
    ['ids', 'x'.repeat(500_000)],
  ])
  expect([status, Math.round(text.length / 500_000)]).toEqual([422, 1])
})

/** Part 2 is a million values, in a few hundred bytes. */
const HUGE: Part[] = [
  ...times(6, (n) => [`${n + 2}`, JSON.stringify({ ...times(10, () => `$${n + 3}`) })]),
  ['8', '1'],
]
const HIDING_PLACES: Record<string, () => Part[]> = {
  'a reference': () => [['1', '["$2"]']],
  'a path': () => [
    ['1', '["$9:a:0"]'],
    ['9', '{"a":"$2"}'],
  ],
  'a promise': () => [['1', '["$@2"]']],
  'a Map': () => [
    ['1', '["$Q9"]'],
    ['9', '[[1,"$2"]]'],
  ],
  'a Set': () => [
    ['1', '["$W9"]'],
    ['9', '["$2"]'],
  ],
  'an iterator': () => [
    ['1', '["$i9"]'],
    ['9', '["$2"]'],
  ],
  'a stream': () => [
    ['1', '["$R9"]'],
    ['S9', '"$2"'],
    ['S9', 'C'],
  ],
  'an async iterable': () => [
    ['1', '["$X9"]'],
    ['S9', 'C"$2"'],
  ],
  'a bound function': () => [
    ['1', '["$h9"]'],
    ['9', JSON.stringify({ id: ids.plain, bound: '$@a' })],
    ['10', '["$2"]'],
  ],
}

/** Part 1 as the arguments of a script's call, and as those bound to a form without a script. */
async function bothWays(parts: Part[]) {
  const bound: Part[] = [['0', JSON.stringify({ id: ids.plain, bound: '$@1' })], ...parts]
  const answers = [
    await call('plain', [['0', '"$1"'], ...parts]),
    await post(`${app.url}/forms`, [
      ['$ACTION_REF_1', ''],
      ['$ACTION_KEY', 'k'],
      ...bound.map(([name, value]): Part => [`$ACTION_1:${name}`, value]),
    ]),
  ]
  return answers.map((answer) => (answer.status < 400 ? 'ran' : refusal(answer)))
}

test.each(Object.keys(HIDING_PLACES))('%s may hold a small value, but no huge one', async (how) => {
  const parts = HIDING_PLACES[how]()
  expect(await bothWays([...parts, ['2', '{"0":1}']])).toEqual(['ran', 'ran'])
  expect(await bothWays([...parts, ...HUGE])).toEqual(['413 max_items', '413 max_items'])
})

test('cycles, and text, files and forms that are used over and over, are refused', async () => {
  const repeated = (reference, length): Part => [
    '1',
    JSON.stringify([{ ...times(length, () => reference) }]),
  ]
  const cases: [Part[], string][] = [
    [[['1', '[{"self":"$1:0"}]']], '413 max_depth'],
    [
      [
        ['1', '["$@2"]'],
        ['2', '"$@2"'],
      ],
      '413 max_depth',
    ],
    [
      [
        ['1', '["$2:a"]'],
        ['2', '"$2:a"'],
      ],
      '413 max_depth',
    ],
    [[repeated('$2', 100), ['2', JSON.stringify('x'.repeat(100_000))]], '413 max_field_bytes'],
    [[repeated('$B2', 100), ['2', Buffer.alloc(1_000_000)]], '413 max_request_bytes'],
    [[repeated('$2', 100), ['2', '"$K3"'], ...times(900, () => ['_3_a', ''])], '413 max_items'],
    [[['1', `["$n${'9'.repeat(500_000)}"]`]], '400'],
    [[['1', '["$@7"]']], '400'],
  ]
  for (const [parts, expected] of cases) {
    const [script, form] = await bothWays(parts)
    expect([script, form], parts[0][1].slice(0, 30) as string).toEqual([expected, expected])
  }
})

test('a body that a handler cannot read is a 400, and still the error that apps catch', async () => {
  const send = (path, body, type = 'text/plain') =>
    post(`${app.url}/api/${path}`, body, { headers: { 'content-type': type } })
  const broken = [
    ['json', '{"a":', 'application/json'],
    ['json', '', 'application/json'],
    ['form', '{}', 'application/json'],
    ['form', '--x\r\nbroken', 'multipart/form-data; boundary=x'],
    ['form', `--x\r\n${'broken'.repeat(100_000)}`, 'multipart/form-data; boundary=x'],
    ['form', 'broken'.repeat(100_000), 'multipart/form-data'],
  ]
  for (const [path, body, type] of broken) {
    for (const query of ['?', '?clone&']) {
      const { status, text } = await send(path + query, body, type)
      expect([status, JSON.parse(text).code]).toEqual([400, 'malformed_body'])
      expect((await send(`${path}${query}catch`, body, type)).text).toBe('true')
    }
  }
  expect((await send('json', '\uFEFF[1,2]')).text).toBe('{"length":2}')
  expect((await send('json?own', '[]')).status).toBe(500)
  expect((await send('json?twice', '[]')).status).toBe(500)
})

test('a handler’s JSON and form are limited in their number of values', async () => {
  const json = (body) => post(`${app.url}/api/json`, body)
  expect(refusal(await json(`[${'{},'.repeat(10_000_000)}{}]`))).toBe('413 max_json_values')
  expect((await json(JSON.stringify(['\\",[{'.repeat(1_000_000)]))).text).toBe('{"length":1}')
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  const form = (body, options?) => post(`${app.url}/api/form`, body, options)
  expect(refusal(await form('a&'.repeat(15_000_000), { headers }))).toBe('413 max_items')
  expect(refusal(await form(times(50_001, () => ['a', ''])))).toBe('413 max_items')
})
