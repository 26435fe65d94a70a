import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { keyText, parseKey } from './keys.ts'

const keyed = (...types) => ({
  key: types.map((type, index) => ({ name: `k${index}`, type, optional: false })),
})
const part = fc.oneof(
  fc.constantFrom('', '.', '..', 'new', 'bulk', 'export.csv', '~', '~2C'),
  fc.string({ unit: fc.constantFrom(...'/,~%\\?# .2Cé日\n') }),
)

test('any key survives a URL as one segment that is no page of the model', () => {
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 3 }), (parts) => {
      const model = keyed(...parts.map(() => 'string'))
      const key = Object.fromEntries(parts.map((text, index) => [`k${index}`, text]))
      const text = keyText(model, key)
      const { pathname } = new URL(`http://localhost/admin/${encodeURIComponent(text)}`)
      const segment = decodeURIComponent(pathname.slice('/admin/'.length))
      expect(segment).not.toMatch(/^(|new|bulk|export\.csv)$|\//)
      expect(parseKey(model, segment)).toEqual(key)
    }),
    { seed: 7, numRuns: 1000 },
  )
})

test('text that cannot be a key is none', () => {
  expect(parseKey(keyed('bigint'), '9007199254740993')).toEqual({ k0: 9007199254740993n })
  for (const text of ['abc', '1,2', '1.5', '9'.repeat(20), '~'])
    expect(parseKey(keyed('bigint'), text)).toBeUndefined()
  expect(parseKey(keyed('uuid'), 'abc')).toBeUndefined()
  expect(parseKey(keyed('string'), '~00')).toBeUndefined()
})
