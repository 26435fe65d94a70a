import { Writable } from 'node:stream'
import { expect, test } from 'vitest'
import { scope } from './scope.ts'
import { LogOutput } from './log-output.ts'
import { Logs } from './log.ts'

function setUp(config = {}) {
  const writes = []
  const stream = new Writable({ write: (chunk, _, done) => (writes.push(String(chunk)), done()) })
  const logs = new Logs(
    { level: 'info', levels: {}, format: 'json', ...config },
    new LogOutput(stream),
  )
  return { logs, writes, log: logs.named('app') }
}

test('a JSON line keeps its own fields, and survives any value', () => {
  const { log, writes } = setUp()
  const loop = { big: 1n }
  loop.self = loop
  log.info('100%s "sure"\n', {
    level: 'gold',
    loop,
    failure: new Error('Outer', { cause: new Error('Inner') }),
  })
  const line = JSON.parse(writes[0])
  expect(line).toMatchObject({ level: 'info', _level: 'gold', name: 'app', msg: '100%s "sure"\n' })
  expect(line.failure.stack).toMatch(/Outer[^]*Inner/)
  expect(new Date(line.time).toISOString()).toBe(line.time)
})

test('a visitor’s text cannot forge a readable line or steer the terminal', () => {
  const { log, writes } = setUp({ format: 'pretty' })
  log.warn('Hello\n12:00:00.000 ERROR \x1b[2J', { name: 'a b\nc', id: 7 })
  expect(writes[0].slice(13)).toBe(
    'WARN  Hello\n    12:00:00.000 ERROR \\x1b[2J name="a b\\nc" id=7\n',
  )
})

test('a level covers the names below it', () => {
  const { logs, writes } = setUp({ levels: { db: 'debug' } })
  logs.named('db.query').debug('kept')
  logs.named('dbx').debug('dropped')
  logs.setLevel('db', 'silent')
  logs.named('db.query').error('dropped')
  expect(writes.map((line) => JSON.parse(line).msg)).toEqual(['kept'])
})

test('the lines of requests are gathered, in order, until one is urgent', () => {
  const { log, writes } = setUp()
  scope.run({ exchange: { id: 'abc' } }, () => {
    log.info('one')
    log.info('two')
    expect(writes).toEqual([])
    log.error('three')
  })
  expect(writes).toEqual([expect.stringMatching(/^.*"abc".*one.*\n.*two.*\n.*three.*\n$/)])
})

test('a reader that has stalled costs lines, not unbounded memory', () => {
  const stream = new Writable({ write() {} })
  const output = new LogOutput(stream)
  const megabyte = 'x'.repeat(2 ** 20)
  for (let count = 0; count < 20; count++) output.write(megabyte)
  expect([stream.writableLength, output.dropped]).toEqual([16 * 2 ** 20, 4 * 2 ** 20])
})
