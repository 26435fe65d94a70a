import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { href } from './href.ts'
import { Matcher, segmentsOf } from './matcher.ts'

const SITE = 'https://site.example'
const awkward = fc.constantFrom('/', '.', '..', '%', '%2F', '\\', '?', '#', ' ', 'a', 'é')
const param = fc
  .oneof(fc.string({ unit: 'binary' }), fc.string({ unit: awkward, maxLength: 5 }))
  .filter((value) => !['', '.', '..'].includes(value))

function follow(path, link) {
  const matcher = new Matcher()
  matcher.add(path, path)
  const url = new URL(link, SITE)
  expect(url.origin).toBe(SITE)
  expect(url.pathname).not.toMatch(/\/$/)
  return { url, params: matcher.match(segmentsOf(url.pathname).map(decodeURIComponent))?.params }
}

test.each(['/[a]/[b]', '/påsk/[a]/edit/[...b]', '/[...b]'])(
  '%s gets what href was given',
  (path) => {
    fc.assert(
      fc.property(param, param, param, (a, b, q) => {
        const given = path.includes('[a]') ? { a, b } : { b }
        const { url, params } = follow(path, href(path, given, { q }))
        expect(params).toEqual(given)
        expect(url.searchParams.get('q')).toBe(q)
      }),
      { seed: 1, numRuns: 500 },
    )
  },
)

test('what no URL can hold never leads to another route', () => {
  for (const a of ['.', '..', '\uD800'])
    expect(follow('/[a]/edit', href('/[a]/edit', { a })).params).toBeDefined()
  expect(() => href('/[a]/[b]', { a: '', b: 'other.example' })).toThrow('needs the param "a"')
  expect(href('/[...b]', { b: 'x/y' })).toBe('/x/y')
})

test('the most specific route wins, whatever the order they were added in', () => {
  const RANK = { a: 0, b: 0, '[p]': 1, '[...r]': 2 }
  const route = fc
    .tuple(fc.array(fc.constantFrom('a', 'b', '[p]'), { maxLength: 3 }), fc.boolean())
    .map(([parts, rest]) => `/${[...parts, ...(rest ? ['[...r]'] : [])].join('/')}`)
  const rank = (path) =>
    segmentsOf(path)
      .map((part) => RANK[part])
      .join('')
  const pattern = (path) => new RegExp(`^${path.replace('[...r]', '.+').replaceAll('[p]', '\\w')}$`)
  const visited = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 4 })
  fc.assert(
    fc.property(fc.uniqueArray(route), visited, (paths, segments) => {
      const matcher = new Matcher()
      for (const path of paths) matcher.add(path, path)
      const [best] = paths
        .filter((path) => pattern(path).test(`/${segments.join('/')}`))
        .toSorted((x, y) => rank(x).localeCompare(rank(y)))
      expect(matcher.match(segments)?.value).toBe(best)
    }),
    { seed: 1, numRuns: 1000 },
  )
})
