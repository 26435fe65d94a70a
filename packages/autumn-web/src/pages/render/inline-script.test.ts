import * as fc from 'fast-check'
import { runInNewContext } from 'node:vm'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { flightScript, submissionScript } from './inline-script.ts'

const awkward = fc.constantFrom(
  '</script>',
  '<!--',
  '<script>',
  '\r',
  '\0',
  '\u2028',
  '\uFEFF',
  '"',
  "'",
  '\n',
  '\\',
  '🍂',
  '__proto__',
)
const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: awkward, maxLength: 6 }))

/** Parses and runs scripts as a browser would, and returns their `self`. */
function run(scripts) {
  const nodes = parseFragment(Buffer.from(`${scripts.join('')}<hr>`).toString()).childNodes
  expect(nodes.map((node) => node.nodeName)).toEqual([...scripts.map(() => 'script'), 'hr'])
  const self = {}
  runInNewContext(nodes.map((node) => node.childNodes[0]?.value).join(';'), { self })
  return self
}

test('any bytes, cut anywhere, reach the browser as they were', () => {
  const data = fc.oneof(text, fc.uint8Array()).map((value) => Buffer.from(value))
  fc.assert(
    fc.property(data, fc.nat(), (bytes, at) => {
      const cut = at % (bytes.length + 1)
      const halves = [bytes.subarray(0, cut), bytes.subarray(cut)]
      const pieces = run(halves.map((half) => flightScript(half, 'n'))).__autumn.map((piece) =>
        typeof piece === 'string' ? Buffer.from(piece) : Buffer.from(piece.base64, 'base64'),
      )
      expect(Buffer.concat(pieces)).toEqual(bytes)
    }),
    { seed: 1, numRuns: 200 },
  )
})

test('whatever was typed into a refused form stays data', () => {
  fc.assert(
    fc.property(text, text, (name, value) => {
      const submission = {
        invalid: true,
        form: name,
        errors: { [name]: value },
        values: { [name]: [value] },
      }
      const arrived = run([submissionScript(submission, 'n')]).__autumnSubmission
      expect(JSON.stringify(arrived)).toBe(JSON.stringify(submission))
    }),
    { seed: 1, numRuns: 200 },
  )
})
