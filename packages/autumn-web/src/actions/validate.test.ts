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
