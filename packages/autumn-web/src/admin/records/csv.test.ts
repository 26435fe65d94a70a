import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { defaultQuery } from '../model/query.ts'
import { resolveModel } from '../model/resolve.ts'
import { csvChunks } from './csv.ts'

/** Reads RFC 4180 strictly: whatever it does not allow is an error. */
function parse(file) {
  const cell = /(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r\n)/y
  const rows = [[]]
  for (let at = 0; at < file.length; at = cell.lastIndex) {
    const match = cell.exec(file)
    if (!match) throw new Error(`Not CSV at ${at}: ${JSON.stringify(file)}`)
    rows
      .at(-1)
      .push({ text: match[1]?.replaceAll('""', '"') ?? match[2], quoted: match[1] !== undefined })
    if (match[3] === '\r\n') rows.push([])
  }
  return rows.slice(0, -1)
}

function modelOf(fields, rows, asked = []) {
  const list = (query) => {
    asked.push(query)
    return rows.slice(query.skip, query.skip + query.take)
  }
  const options = {
    fields: { id: { type: 'bigint' }, ...fields },
    list,
    count: () => rows.length,
    get: () => null,
  }
  return resolveModel({ name: 'Row', options }, undefined)
}

const exported = async (model) =>
  (await Array.fromAsync(csvChunks(model, defaultQuery(model)))).join('')

const awkward = fc.string({
  unit: fc.oneof(
    fc.constantFrom(
      '=',
      '+',
      '-',
      '@',
      '＝',
      "'",
      '"',
      ',',
      ';',
      '\t',
      '\r',
      '\n',
      ' ',
      '\u00A0',
      '\u200B',
      '1',
    ),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
  ),
})

test('any rows come back from the file, and no cell is a formula', async () => {
  const row = fc.record({
    id: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    text: fc.option(awkward),
    amount: fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(row), async (rows) => {
      const file = await exported(
        modelOf({ text: { optional: true }, amount: { type: 'float' } }, rows),
      )
      expect(file[0]).toBe('\uFEFF')
      const [head, ...lines] = parse(file.slice(1))
      expect(head.map(({ text }) => text)).toEqual(['id', 'text', 'amount'])
      const read = lines.map(([id, text, amount]) => {
        expect(text.text.replace(/^[\s\u200B]+/, '')).not.toMatch(/^[=+\-@＝]/)
        expect(text.text).not.toMatch(/^[\t\r\n]/)
        expect([id.quoted, amount.quoted]).toEqual([false, false])
        return {
          id: BigInt(id.text),
          text: text.quoted ? text.text.replace(/^'/, '') : null,
          amount: Number(amount.text),
        }
      })
      expect(read).toEqual(rows.map((each) => ({ ...each })))
    }),
    { seed: 7, numRuns: 300 },
  )
})

test('a formula stays text, a negative number stays a number, and a password stays out', async () => {
  const fields = {
    text: {},
    n: { type: 'int' },
    at: { type: 'datetime' },
    passwordHash: {},
    note: { exclude: true },
  }
  const shared = {
    n: -5,
    at: new Date('2027-01-31T10:00:00.120Z'),
    passwordHash: 'hash',
    note: 'note',
  }
  const rows = [
    { id: 9007199254740993n, text: '=1+1', ...shared },
    { id: 2n, text: '日本語', ...shared },
  ]
  expect(await exported(modelOf(fields, rows))).toBe(
    '\uFEFF"id","text","n","at"\r\n' +
      `9007199254740993,"'=1+1",-5,2027-01-31T10:00:00.120Z\r\n` +
      '2,"日本語",-5,2027-01-31T10:00:00.120Z\r\n',
  )
})

test.each([2000, 2001, 4000, 4500])(
  '%i rows are each exported once, a batch at a time',
  async (length) => {
    const rows = Array.from({ length }, (_, id) => ({ id }))
    const asked = []
    const model = modelOf({}, rows, asked)
    await csvChunks(model, defaultQuery(model)).next()
    expect(asked.length).toBe(length > 2000 ? 2 : 1)
    expect((await exported(model)).split('\r\n').slice(1, -1)).toEqual(
      rows.map(({ id }) => String(id)),
    )
  },
)
