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
