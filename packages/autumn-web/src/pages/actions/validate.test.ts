import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { shapeOf } from './shape.ts'
import { validate } from './validate.ts'

function read(schema, query) {
  const form = new FormData()
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value)
  return validate(schema, shapeOf(schema), form)
}

test.each([
  [z.number(), 'a= 12.5 ', 12.5],
  [z.number(), 'a=−٤٢', -42],
  [z.bigint(), 'a=9007199254740993', 9007199254740993n],
  [z.boolean(), '', false],
  [z.boolean().default(true), '', false],
  [z.boolean(), 'a=on', true],
  [z.date(), 'a=2027-01-31', new Date('2027-01-31T00:00Z')],
  [z.date(), 'a=2027-01-31T10:00%2B10:00', new Date('2027-01-31T00:00Z')],
  [z.array(z.number()), 'a=1', [1]],
  [z.array(z.string()), '', []],
  [z.string(), 'a=x%0D%0Ay', 'x\ny'],
  [z.string().optional(), 'a=', undefined],
  [z.number().nullable(), 'a=', null],
  [z.literal([1, 2]), 'a=2', 2],
  [z.object({ b: z.number() }), 'a.b=1', { b: 1 }],
  [z.array(z.object({ b: z.number() })), 'a.0.b=1&a.1.b=2', [{ b: 1 }, { b: 2 }]],
  [z.record(z.string(), z.number()), 'a.x=1&a.y=2', { x: 1, y: 2 }],
  [z.record(z.string(), z.object({ b: z.number() })), 'a.x.b=1', { x: { b: 1 } }],
])('a field arrives typed: %#', async (field, query, a) => {
  expect(await read(z.object({ a: field }), query)).toEqual({ value: { a } })
})

test.each([
  [z.number(), 'a=1,234', /comma/],
  [z.number(), 'a=0x10', /Enter a number/],
  [z.number(), 'a=9007199254740993', /too large/],
  [z.number(), 'a=', /required/],
  [z.date(), 'a=01/02/2027', /year-month-day/],
  [z.date(), 'a=2027-02-30', /no such date/],
  [z.string(), 'a=x%00', /NUL/],
  [z.string().min(1, 'Mine.'), 'a=', /^Mine/],
  [z.literal(true), '', /Tick/],
])('what cannot be read is an error that says why: %#', async (field, query, message) => {
  expect((await read(z.object({ a: field }), query)).errors.a).toMatch(message)
})

test('another library gets what its JSON Schema tells', async () => {
  const schema = {
    '~standard': z.object({
      n: z.int(),
      on: z.boolean(),
      tags: z.array(z.string()),
      note: z.string().optional(),
    })['~standard'],
  }
  expect(await read(schema, 'n=1&tags=x&note=')).toEqual({
    value: { n: 1, on: false, tags: ['x'] },
  })
})

test('field names cannot reach a prototype', async () => {
  const { value } = await read(z.looseObject({}), '__proto__.x=1&__proto__=2&constructor=3')
  expect({}.x).toBeUndefined()
  expect(value.constructor).toBe('3')
})

test('an error names its row as the form does, when rows have been removed', async () => {
  const schema = z.object({ lines: z.array(z.object({ n: z.number().min(1) })) })
  const { errors } = await read(schema, 'lines.0.n=1&lines.2.n=0&lines.5.n=x')
  expect(Object.keys(errors)).toEqual(['lines.2.n', 'lines.5.n'])
})

test('a value that cannot be looked at is refused, but a failing check is a failure', async () => {
  const schema = z.object({
    a: z
      .string()
      .min(1)
      .refine(() => Promise.reject(new Error('Down'))),
  })
  const check = (a) => validate(schema, shapeOf(schema), { a })
  expect(await check({ length: { toString: 1 } })).toMatchObject({ invalid: true })
  await expect(check('x')).rejects.toThrow('Down')
})

const Order = z.object({
  text: z.string(),
  count: z.number(),
  id: z.bigint(),
  on: z.boolean(),
  at: z.date(),
  tags: z.array(z.number()),
  lines: z.array(z.object({ n: z.int(), note: z.string().optional() })),
})

test('any typed value comes back from its form', async () => {
  const order = fc.record({
    text: fc.string({ unit: 'binary' }).filter((text) => !/[\0\r]/.test(text)),
    count: fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((count) => count + 0),
    id: fc.bigInt(),
    on: fc.boolean(),
    at: fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01'), noInvalidDate: true }),
    tags: fc.array(fc.integer()),
    lines: fc.array(fc.record({ n: fc.maxSafeInteger() })),
  })
  await fc.assert(
    fc.asyncProperty(order, async (value) => {
      const fields = [
        ['text', value.text.replaceAll('\n', '\r\n')],
        ['count', ` ${value.count} `],
        ['id', value.id],
        ['at', value.at.toISOString()],
        ...(value.on ? [['on', 'on']] : []),
        ...value.tags.map((tag) => ['tags', tag]),
        ...value.lines.map(({ n }, row) => [`lines.${row * 2}.n`, n]),
      ]
      expect(await read(Order, fields)).toEqual({ value })
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('any form at all is read or refused, and changes no prototype', async () => {
  const word = fc.constantFrom(
    ...Object.keys(Order.shape),
    '0',
    'n',
    '',
    '__proto__',
    'constructor',
  )
  const name = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join('.'))
  const entry = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.integer().map(String),
    fc.constant(new File(['x'], 'x')),
  )
  const schema = Order.partial().loose()
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(name, entry)), async (entries) => {
      const form = new FormData()
      for (const [key, value] of entries) form.append(key, value)
      const result = await validate(schema, shapeOf(schema), form)
      const reasons = result.invalid && [result.message, ...Object.values(result.errors)]
      expect(reasons ? reasons.some(Boolean) : schema.safeParse(result.value).success).toBe(true)
      expect(Object.keys(Object.prototype)).toEqual([])
    }),
    { seed: 1, numRuns: 500 },
  )
})

const times = (length, make) => Array.from({ length }, (_, n) => make(n))
const checked = (schema, input) => validate(schema, shapeOf(schema), input)
const empties = times(5000, () => ({}))

test.each([
  ['an array', (row) => z.array(row), empties],
  ['a record', (row) => z.record(z.string(), row), { ...empties }],
  ['an object', (row) => z.object({}).catchall(row), { ...empties }],
  ['a tuple', (row) => z.tuple([row], row), empties],
  ['a Set', (row) => z.set(row), new Set(empties)],
  ['a Map', (row) => z.map(z.number(), row), new Map(empties.entries())],
  ['nested lists', (row) => z.array(z.array(row)), times(100, () => empties.slice(0, 50))],
  ['a union', (row) => z.array(z.union([z.array(row), z.null()])), times(100, () => empties)],
  ['a lazy pipe', (row) => z.lazy(() => z.preprocess((rows) => rows, z.array(row))), empties],
  [
    'rows that wait',
    (row) => z.array(row.extend({ c: z.any().refine(async () => true) })),
    empties,
  ],
])('validation of %s stops once it has errors enough', async (_, around, input) => {
  let runs = 0
  const counted = z.preprocess((value) => (runs++, value), z.string())
  const result = await checked(around(z.object({ a: counted, b: z.string() })), input)
  expect(result.invalid).toBe(true)
  expect(Object.keys(result.errors).length).toBeLessThanOrEqual(100)
  expect(runs).toBeLessThan(1000)
})

test('issues that do not count against a value never refuse it', async () => {
  const rows = times(5000, (n) => ({ b: n }))
  const A = z.object({ a: z.number() })
  const B = z.object({ b: z.number() })
  for (const schema of [z.union([z.array(A), z.array(B)]), z.array(z.union([A, B]))])
    expect(await checked(schema, rows)).toEqual({ value: rows })
  expect(await checked(z.array(A).catch([]), rows)).toEqual({ value: [] })
  expect(await checked(z.record(z.number(), B), { ...rows })).toEqual({ value: { ...rows } })
  expect(z.array(A).safeParse(rows).error.issues).toHaveLength(5000)
})

test('a refinement never sees items that were passed over', async () => {
  const schema = z.array(z.string().min(1)).refine((all) => all.every((text) => text.trim()))
  const result = await checked(schema, [...times(5000, () => ''), null])
  expect(result).toMatchObject({ invalid: true, message: 'This is required.' })
})

test('a message that quotes the input is cut, and bytes are not taken for keys', async () => {
  const strict = z.strictObject({})
  expect((await checked(strict, { ...empties })).message).toHaveLength(1001)
  expect((await checked(strict, new Uint8Array(1000))).message).toMatch(/not of the kind/)
})

test('a name with dots can be a key', async () => {
  const schema = z.object({
    'a.b': z.object({ c: z.number() }),
    prices: z.record(z.string(), z.array(z.number())),
  })
  expect(await read(schema, 'a.b.c=1&prices.x.y=2&prices.x.y=3')).toEqual({
    value: { 'a.b': { c: 1 }, prices: { 'x.y': [2, 3] } },
  })
})
