import { Readable } from 'node:stream'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { MalformedForm, parseForm } from './form.ts'

const CUT = '\r\n--b\r\n'
const FILE = 'Content-Disposition: form-data; name="f"; filename="a"'
const FIELD = 'Content-Disposition: form-data; name="t"'

const parse = (chunks) =>
  parseForm(Readable.from(chunks.map((text) => Buffer.from(text))), {
    contentType: 'multipart/form-data; boundary=b',
    maxFieldBytes: 1e6,
    onEntry() {},
  })

test('a file that the parser never ends is refused', async () => {
  await expect(parse([`--b\r\n${FILE}${CUT}\r\n--\r\n--b--\r\n`])).rejects.toThrow(MalformedForm)
})

test('any jumble of parts is read or refused, and never waited on', async () => {
  const piece = fc.constantFrom(
    CUT,
    CUT,
    '\r\n--b',
    '\r\n',
    '\r\n\r\n',
    '--',
    'x'.repeat(70_000),
    ...[FILE, FIELD].flatMap((header) => [header, `${header}\r\n\r\n`]),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 8 }), fc.boolean(), async (pieces, joined) => {
      const chunks = [`--b\r\n${FILE}`, ...pieces, '\r\n--b--\r\n']
      const outcome = await parse(joined ? [chunks.join('')] : chunks).catch((error) => error)
      expect(Array.isArray(outcome) || outcome instanceof MalformedForm).toBe(true)
    }),
    { seed: 1, numRuns: 5000, timeout: 20_000 },
  )
})
