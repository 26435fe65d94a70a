import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { TestResponse } from './response.ts'

function answer(body, status = 200, headers = {}) {
  return new TestResponse({
    request: { method: 'GET', url: new URL('http://localhost/posts?page=2') },
    response: new Response(null, { status, headers }),
    bytes: Buffer.from(body),
    base: '',
    errors: [],
  })
}
const html = (main) =>
  answer(
    `<!DOCTYPE html><html lang="en"><title>Posts</title><a href="#main">Skip</a><main id="main"><h1>Posts</h1>${main}</main>`,
    200,
    { 'content-type': 'text/html; charset=utf-8' },
  )
const json = answer('{"name":"Ada"}', 201, { 'content-type': 'application/json' })
const moved = answer('', 303, { location: '/posts/1?x=é' })
const pong = answer('pong')

const cases = [
  ['assertOk', [], pong, json, /Expected: status 200\nActual: +201\nBody: +\{"name":"Ada"\}/],
  ['assertStatus', [201], json, pong, /Expected: status 201\nActual: +200/],
  ['assertSuccess', [], json, moved, /answered 303 to \/posts\/1.*\nExpected: status 2xx/],
  ['assertRedirect', [], moved, answer('', 201, { location: '/' }), /a redirect\nActual: +201/],
  [
    'assertRedirect',
    ['/posts/1?x=é'],
    moved,
    answer('', 302, { location: '/posts/1' }),
    /Actual: +a redirect to \/posts\/1\n/,
  ],
  [
    'assertRedirect',
    [/^\/posts\/\d/],
    moved,
    answer('', 302, { location: '/login' }),
    /to \/login/,
  ],
  [
    'assertHeader',
    ['Content-Type', 'application/json'],
    json,
    html(''),
    /Actual: +Content-Type: text\/html/,
  ],
  ['assertHeaderContains', ['content-type', 'json'], json, moved, /no such header among location/],
  ['assertBodyContains', ['Ada'], json, pong, /with 'Ada'\nActual: +not found\nBody: +pong/],
  [
    'assertBodyContains',
    ["Ada's 2 posts"],
    html('Ada&#x27;s <!-- -->2 <b>posts</b>'),
    html('Ada&#x27;s 3 posts'),
    /Ada's 3 posts/,
  ],
  ['assertBodyNotContains', ['a & b'], html('a'), html('a &amp; b'), /without 'a & b'/],
  ['assertBodyEq', ['pong'], pong, answer('pong\n'), /Expected: 'pong'\nActual: +'pong\\n'/],
  ['assertBodyEmpty', [], moved, pong, /an empty body\nActual: +4 bytes/],
  [
    'assertJson',
    [{ name: 'Ada' }],
    json,
    answer('{"name":"Bo"}'),
    /'Ada' \}\nActual: +\{ name: 'Bo'/,
  ],
  ['assertJson', [(value) => value.name === 'Ada'], json, answer('{}'), /JSON that passes/],
  [
    'assertJson',
    [(value) => void expect(value.name).toBe('Ada')],
    json,
    answer('{}'),
    /to be 'Ada'/,
  ],
  ['assertJson', [() => {}], json, html(''), /a JSON body\nActual: +text\/html/],
  [
    'assertAccessible',
    [],
    html('<img src="a" alt="">'),
    html('<img src="a">'),
    /image-alt[^]*<img src="a">/,
  ],
  [
    'assertAccessible',
    [{ ignore: ['image-alt'] }],
    html('<img src="a">'),
    json,
    /Actual: +application\/json/,
  ],
]

test.each(cases)('%s(%o) passes, chains and fails', (name, args, good, bad, message) => {
  expect(good[name](...args)).toBe(good)
  expect(() => bad[name](...args)).toThrow(message)
})

test('every assertion has a failing case', () => {
  const names = Object.getOwnPropertyNames(TestResponse.prototype)
  expect(new Set(cases.map(([name]) => name))).toEqual(
    new Set(names.filter((name) => name.startsWith('assert'))),
  )
})

test('a failure names the request, and shows the part of a long body that comes nearest', () => {
  const filler = '<p>Lorem ipsum.</p>'.repeat(500)
  const fail = () => html(`${filler}<p>Total: 41</p>${filler}`).assertBodyContains('Total: 42')
  expect(fail).toThrow(/^GET \/posts\?page=2 answered 200\n[^]{0,400}Total: 41[^]{0,500}$/)
})

test('an async check is refused, since it could not fail the assertion', () => {
  expect(() => json.assertJson(async () => false)).toThrow('async check')
})

test('a compressed body is read', () => {
  expect(answer(gzipSync('pong'), 200, { 'content-encoding': 'gzip' }).text).toBe('pong')
})
