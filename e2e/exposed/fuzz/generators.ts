// Raw HTTP for the fixture `exposed`: mostly near enough to valid to get deep into the server.
import * as fc from 'fast-check'

export interface Raw {
  /** One character for each byte. */
  bytes: string
  /** The request is whole, so the server owes an answer. */
  whole: boolean
}

/** What only the running app can tell. */
export interface Target {
  script: string
  build: string
  actions: string[]
  /** The hidden fields of each of its forms. */
  forms: Field[][]
}

type Field = [name: string, value: string]
interface Body {
  type: string | undefined
  bytes: string
}

const pick = fc.constantFrom
const utf8 = (text: string) => Buffer.from(text).toString('latin1')
const joined = (item: fc.Arbitrary<string>, by: string, maxLength = 6) =>
  fc.array(item, { maxLength }).map((items) => items.join(by))
const mostly = <T>(usual: fc.Arbitrary<T>, ...odd: fc.Arbitrary<T>[]) =>
  fc.oneof({ arbitrary: usual, weight: 6 * odd.length }, ...odd)
const repeated = (item: fc.Arbitrary<string>, ...counts: number[]) =>
  fc.tuple(item, pick(...counts)).map(([text, count]) => text.repeat(count))

const anyBytes = fc.uint8Array({ maxLength: 40 }).map((all) => Buffer.from(all).toString('latin1'))
const word = pick('__proto__', 'constructor', 'toString', 'length', 'then', 'null', '', ' ', 'a')
const number = pick('0', '1', '5', '10', '-1', '1e9', '0x1', '1.5', '9'.repeat(30), 'NaN', '')
const text = fc.oneof(
  word,
  number,
  fc.string(),
  fc.string({ unit: 'binary' }),
  pick('\0', '\r\n', '\ud800', '</script>', '2027-02-30', '0000-00-00T24:00+99:99', 'on', 'a@b.c'),
)
const longText = repeated(pick('9', '٩', '𝟗', ',', '.', ' ', 'a@', '%', '\u200b'), 1000, 60_000)

const escape = pick('%', '%0', '%00', '%0a', '%2f', '%2e%2e', '%5c', '%ff', '%c3', '%ed%a0%80')
const segment = fc.oneof(
  word.map((each) => each.trim()),
  escape,
  pick('.', '..', '\\', ';', '*', '[rest]', '#', '@', '\xe5', 'x-AAAAAAAA.js', 'a'.repeat(3000)),
  text.map((each) => encodeURIComponent(each.toWellFormed())),
)

function targets({ script, build, actions }: Target): fc.Arbitrary<string> {
  const known = pick(
    '/',
    '/digits.txt',
    script,
    '/live',
    '/health',
    '/actuator/info',
    '/cached/nothing',
    ...['form', 'both', 'json', 'stored', 'page'].map((name) => `/input/${name}`),
  )
  const below = pick(
    '/',
    '/input/',
    '/assets/',
    '/actuator/',
    '/actuator/loggers/',
    '/_autumn/files/',
  )
  const path = fc.oneof(
    known,
    fc.tuple(below, joined(segment, '/', 3)).map((parts) => parts.join('')),
  )
  const name = pick('q', 'to', '_rsc', '_action', '_whole', '_try', 'expires', 'signature')
  const value = fc.oneof(
    segment,
    pick(build, '//x.test', 'http://[', ...actions.map(encodeURIComponent)),
  )
  const query = joined(
    fc.tuple(name, value).map((pair) => pair.join('=')),
    '&',
    3,
  )
  return mostly(
    fc.tuple(path, query).map(([before, after]) => (after ? `${before}?${after}` : before)),
    pick('*', '?', '//', 'http://x.test/', 'x.test:80', '/ /'),
  )
}

const position = fc.oneof(pick(''), fc.nat(14).map(String), pick('999999', '9'.repeat(30)))
const validRange = joined(
  fc.tuple(position, position).map((ends) => ends.join('-')),
  ',',
  3,
).map((list) => `bytes=${list}`)
const oddRange = fc
  .tuple(
    pick('bytes=', 'bytes=', 'BYTES=', 'bytes ', 'x='),
    joined(
      fc.tuple(number, mostly(pick('-'), pick('', '--', ' - ')), number).map((all) => all.join('')),
      ',',
      20,
    ),
  )
  .map((parts) => parts.join(''))
const range = fc.oneof(validRange, oddRange)
const tag = pick('*', '"a"', 'W/"a"', '"', 'W/', '"a", "b"')
const date = pick(
  'Fri, 06 Nov 2099 08:49:37 GMT',
  'Sun Nov  6 08:49:37 1994',
  'Mon, 99 X 0 99:99:99 GMT',
)
const address = pick(
  '127.0.0.1',
  '::1',
  '[::1]:80',
  '::ffff:1.2.3.4',
  'fe80::1%eth0',
  '1:2:3:4:5:6:1.2.3.4',
  '::',
)
const cookie = joined(
  fc
    .tuple(
      pick('autumn_session', 'autumn_announce', 'title', '__proto__', ''),
      pick('', 'v1.'),
      segment,
    )
    .map(([name, version, value]) => `${name}=${version}${value}`),
  '; ',
)

const HEADERS: Record<string, fc.Arbitrary<string>> = {
  Range: range,
  'If-Range': fc.oneof(tag, date),
  'If-Match': tag,
  'If-None-Match': tag,
  'If-Modified-Since': date,
  'If-Unmodified-Since': date,
  Accept: pick('text/html', '*/*'),
  'Accept-Encoding': joined(pick('gzip', 'br', '*', 'gzip;q=0', 'br;q=x', ';'), ','),
  Cookie: cookie,
  'Set-Cookie': cookie,
  Origin: pick('http://x', 'null', 'http://[', 'https://x.test'),
  'Sec-Fetch-Site': pick('same-origin', 'cross-site'),
  Authorization: pick('Bearer', 'Bearer x', 'Basic Og=='),
  'X-Csrf-Token': pick('.', `.${'a'.repeat(43)}`),
  'X-Forwarded-For': joined(address, ','),
  'X-Forwarded-Host': pick('x', '[', 'x:99999', '1.2.3.4.5', 'xn--'),
  'X-Forwarded-Proto': pick('https', 'ftp'),
  'Access-Control-Request-Method': pick('PUT'),
  Traceparent: pick(`00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`),
  'Content-Encoding': pick('gzip'),
  Expect: pick('100-continue', 'more'),
  Upgrade: pick('websocket', 'h2c'),
  ['__proto__']: word,
}
// oxlint-disable-next-line no-control-regex
const oddValue = anyBytes.map((each) => each.replaceAll(/[\0-\x08\n-\x1f\x7f]/g, ''))
const header = fc.oneof(
  ...Object.entries(HEADERS).map(([name, value]) =>
    mostly(value, oddValue).map((each) => `${name}: ${each}`),
  ),
)

const key = fc.oneof(
  pick('title', 'count', 'big', 'when', 'agreed', 'email', 'tags', 'lines', 'extra', 'file'),
  pick('sub', 'a', '0', '1', '99999999999', '_form', '_csrf'),
  word,
)
/** React's reply format gives each of these letters a meaning. */
const reference = fc
  .tuple(
    pick(...'$@hFTQWKiIDnuNBRrXxAOoUSsLlGgMmV-'.split(''), ''),
    fc.oneof(pick('0', '1', '2', '1:0', '0:0', '1:__proto__:then', '2:constructor'), number),
  )
  .map(([kind, id]) => `$${kind}${id}`)

function models({ actions }: Target): fc.Arbitrary<string> {
  const { value } = fc.letrec((self) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, reference, fc.double(), pick(true, null)),
      fc.array(self('value'), { maxLength: 4 }),
      fc.dictionary(key, self('value'), { maxKeys: 4 }),
      fc.record({ id: pick(...actions, 'x#y', '#'), bound: fc.option(reference) }),
    ),
  }))
  return mostly(
    fc.oneof(value, fc.array(value, { maxLength: 3 })).map((each) => JSON.stringify(each)),
    fc.oneof(
      text,
      pick(100, 5000, 100_000).map((depth) => '['.repeat(depth) + ']'.repeat(depth)),
      repeated(pick('{},', '[],', '"$0",', '"$1",'), 900, 9000, 200_000).map(
        (items) => `[{"lines":[${items}{}]}]`,
      ),
    ),
  )
}

function multipart(fields: fc.Arbitrary<Field[]>): fc.Arbitrary<Body> {
  const more = mostly(
    pick(''),
    pick(
      '; filename="a.png"\r\nContent-Type: image/png',
      '; filename="../\xff\xfe"\r\nContent-Type: \xe5/;',
      "; filename*=utf-8''%ed%a0%80%00",
      '; filename=""\r\nContent-Type: application/octet-stream',
      '\r\nContent-Type: text/plain; charset=utf-16le',
      '\r\nContent-Type: text/plain; charset=none',
      '; name',
    ),
  )
  return fc.tuple(fields, fc.array(more, { minLength: 7 })).map(([all, endings]) => {
    const parts = all.map(([name, value], at) => {
      const file = name === 'file' ? '; filename="a.txt"' : ''
      const disposition = `form-data; name="${utf8(name)}"${endings[at % 7] || file}`
      return `--b\r\nContent-Disposition: ${disposition}\r\n\r\n${utf8(value)}\r\n`
    })
    return { type: 'multipart/form-data; boundary=b', bytes: `${parts.join('')}--b--\r\n` }
  })
}

const urlEncoded = (fields: fc.Arbitrary<Field[]>): fc.Arbitrary<Body> =>
  fields.map((all) => ({
    type: 'application/x-www-form-urlencoded',
    bytes: String(new URLSearchParams(all)),
  }))

/** Replaces a stretch of bytes, or all from there on. */
const damaged = (whole: fc.Arbitrary<string>) =>
  fc.tuple(whole, fc.nat(), fc.nat(30), anyBytes).map(([bytes, seed, length, inserted]) => {
    const at = seed % (bytes.length + 1)
    return bytes.slice(0, at) + inserted + (length === 0 ? '' : bytes.slice(at + length))
  })

function sometimesDamaged(body: fc.Arbitrary<Body>): fc.Arbitrary<Body> {
  const type = pick(undefined, 'multipart/form-data', 'multipart/form-data; boundary=""', 'a/b')
  return mostly(
    body,
    body.chain(({ type, bytes }) => damaged(pick(bytes)).map((each) => ({ type, bytes: each }))),
    fc.tuple(body, type).map(([{ bytes }, other]) => ({ type: other, bytes })),
  )
}

function typedFields(prefix = ''): fc.Arbitrary<Field[]> {
  const name = mostly(fc.oneof(key, joined(key, '.')), text, repeated(pick('a', 'a.'), 200, 5000))
  const field = fc.tuple(
    name.map((each) => prefix + each),
    mostly(text, longText),
  )
  const rows = pick(100, 990, 1100).map((length) =>
    Array.from({ length }, (_, n): Field => [`${prefix}lines.${n}.sub.0.a`, '']),
  )
  return mostly(fc.array(field, { maxLength: 6 }), fc.oneof(fc.array(field), rows))
}

function request(
  method: fc.Arbitrary<string>,
  target: fc.Arbitrary<string>,
  headers: fc.Arbitrary<string[]>,
  body: fc.Arbitrary<Body | undefined>,
): fc.Arbitrary<Raw> {
  const host = mostly(pick('x'), pick('', '[', 'x:y', 'a b', '[::1]:1', 'x/y', '0x7f.1', 'xn--a'))
  const version = mostly(pick('1.1'), pick('1.0', '2.0'))
  return fc
    .record({ method, target, headers, body, host, version, chunked: fc.boolean() })
    .map((parts) => {
      const { type, bytes = '' } = parts.body ?? {}
      const chunked = parts.chunked && bytes !== '' && parts.version === '1.1'
      const lines = [
        `${parts.method} ${parts.target} HTTP/${parts.version}`,
        `Host: ${parts.host}`,
        'Connection: close',
        ...parts.headers,
        ...(type ? [`Content-Type: ${type}`] : []),
        chunked ? 'Transfer-Encoding: chunked' : `Content-Length: ${bytes.length}`,
      ]
      const framed = chunked ? `${bytes.length.toString(16)}\r\n${bytes}\r\n0\r\n\r\n` : bytes
      return { bytes: `${lines.join('\r\n')}\r\n\r\n${framed}`, whole: true }
    })
}

export const KINDS = ['urls', 'headers', 'ranges', 'forms', 'calls', 'json', 'framing'] as const

export function generators(target: Target): Record<(typeof KINDS)[number], fc.Arbitrary<Raw>> {
  const none = pick(undefined)
  const model = models(target)
  const anyMethod = mostly(
    pick('GET'),
    pick('HEAD', 'POST', 'PUT', 'DELETE', 'OPTIONS', 'TRACE', 'PROPFIND', 'QUERY', 'get'),
  )
  const usual = mostly(fc.subarray(['Accept: text/html']), fc.array(header, { maxLength: 2 }))
  const page = mostly(pick('/input/form', '/input/both'), pick('/', '/nowhere', '/input/json'))

  const own = pick(...target.forms)
  const altered = fc
    .tuple(own, fc.nat(), model)
    .map(([all, at, value]) => all.with(at % all.length, [all[at % all.length]![0], value]))
  const formFields = fc
    .tuple(fc.oneof(own, own, altered), typedFields(), fc.boolean())
    .map(([hidden, typed, first]) => (first ? [...hidden, ...typed] : [...typed, ...hidden]))
  const forms = request(
    pick('POST'),
    page,
    usual,
    sometimesDamaged(fc.oneof(multipart(formFields), urlEncoded(formFields))),
  )

  const call = fc
    .tuple(page, mostly(pick(target.build), pick('old')), pick(...target.actions))
    .map(([path, build, id]) => `${path}?_rsc=${build}&_action=${encodeURIComponent(id)}`)
  const rows = fc
    .array(model, { minLength: 1, maxLength: 4 })
    .map((all) => all.map((each, id): Field => [String(id), each]))
  const withForm = typedFields('_1_').map((typed): Field[] => [...typed, ['0', '["$K1"]']])
  const asText = (type: string) => model.map((each): Body => ({ type, bytes: utf8(each) }))
  const calls = request(
    pick('POST'),
    call,
    usual,
    sometimesDamaged(fc.oneof(asText('text/plain'), multipart(rows), multipart(withForm))),
  )

  const headers = request(anyMethod, targets(target), fc.array(header, { maxLength: 8 }), none)
  const conditions = fc.tuple(range, fc.array(header, { maxLength: 3 }))
  const anyRequest = fc.oneof(headers, forms, calls).map(({ bytes }) => bytes)
  const keptOpen = anyRequest.map((bytes) => bytes.replace('Connection: close\r\n', ''))
  return {
    urls: request(anyMethod, targets(target), usual, none),
    headers,
    ranges: request(
      mostly(pick('GET'), pick('HEAD')),
      pick('/digits.txt', target.script, '/input/stored'),
      conditions.map(([value, more]) => [`Range: ${value}`, ...more]),
      none,
    ),
    forms,
    calls,
    json: request(
      pick('POST', 'PUT'),
      pick('/input/json', '/actuator/loggers/http'),
      mostly(pick(['Authorization: Bearer token-of-the-actuator']), usual),
      sometimesDamaged(asText('application/json')),
    ),
    framing: fc
      .oneof(damaged(anyRequest), joined(keptOpen, '', 4), anyBytes)
      .map((bytes) => ({ bytes, whole: false })),
  }
}
