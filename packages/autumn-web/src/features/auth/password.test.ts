import { createHook } from 'node:async_hooks'
import { scryptSync } from 'node:crypto'
import { expect, onTestFinished, test } from 'vitest'
import { scope } from '../../core/app/scope.ts'
import { Exchange } from '../../core/app/exchange.ts'
import { boot } from '../../server/runtime/boot.ts'
import { hashPassword, verifyPassword } from './password.ts'

const app = await boot(
  { builder: undefined, folders: {} },
  { root: import.meta.dirname, role: 'test', env: {}, defaultProfile: 'test' },
)
const request = () =>
  new Exchange(app, {
    method: 'POST',
    target: '/',
    headers: {},
    peer: '',
    secure: false,
    body: null,
  })
const times = <T>(length: number, make: () => T) => Array.from({ length }, make)

function cheapHash(password: string) {
  const key = scryptSync(password, 'NaCl', 32, { N: 16, r: 8, p: 1 })
  return `$scrypt$ln=4,r=8,p=1$TmFDbA$${key.toString('base64').slice(0, -1)}`
}
const HASH = cheapHash('right')
const verify = () => verifyPassword('right', HASH)
const logIn = (exchange = request()) => scope.run(exchange, verify).catch((error) => error)

function countHashes() {
  const count = { started: 0 }
  const hook = createHook({
    init: (_id, type) => void (type === 'SCRYPTREQUEST' && count.started++),
  })
  onTestFinished(() => void hook.disable())
  hook.enable()
  return count
}

test('of sixty requests whose clients have left, only those under way are hashed', async () => {
  const count = countHashes()
  const left = times(60, request)
  const answers = left.map((exchange, index) =>
    index % 2
      ? logIn(exchange)
      : scope.run(exchange, () => hashPassword('new').catch((error) => error)),
  )
  const live = logIn()
  for (const exchange of left) exchange.abandon()
  expect((await Promise.all(answers)).slice(2)).toMatchObject(times(58, () => ({ status: 503 })))
  expect(await live).toBe(true)
  expect(await logIn(left[0])).toMatchObject({ status: 503 })
  expect(count.started).toBe(3)
})

test('128 requests can wait, and the next gets a 503', async () => {
  const answers = await Promise.all(times(131, () => logIn()))
  expect(answers.slice(0, 130)).toEqual(times(130, () => true))
  expect(answers[130]).toMatchObject({ status: 503, headers: { 'retry-after': '5' } })
  expect(await logIn()).toBe(true)
})

test('a job or a single request may hash any number, and a login does not wait for them all', async () => {
  const count = countHashes()
  const bulk = [...times(300, verify), ...scope.run(request(), () => times(300, verify))]
  expect(await logIn()).toBe(true)
  expect(count.started).toBeLessThan(300)
  expect(await Promise.all(bulk)).toEqual(times(600, () => true))
})

test('a request that has written gets its hash, though it is abandoned and the queue is full', async () => {
  const others = times(130, () => logIn())
  const exchange = request()
  const hashing = scope.run(
    exchange,
    () => ((scope.getStore().exchange.wrote = true), hashPassword('new')),
  )
  exchange.abandon()
  expect(await verifyPassword('new', await hashing)).toBe(true)
  await Promise.all(others)
})

test.each([
  'ln=18,r=15,p=99$AA',
  'ln=18,r=0,p=99$AA',
  'ln=18,r=8,p=0$AA',
  `ln=4,r=8,p=1$${'A'.repeat(1400)}`,
])('a stored hash that is too costly is refused unhashed (%#)', async (settings) => {
  const count = countHashes()
  await expect(verifyPassword('a', `$scrypt$${settings}$${'A'.repeat(43)}`)).rejects.toThrow(
    'The limits are',
  )
  expect(count.started).toBe(0)
})

test('a password of any length is normalised, unless it has over 256 accents in a row', async () => {
  const accents = (count: number) => 'a'.padEnd(count + 1, '\u0301\u0316')
  const long = accents(256).repeat(20)
  expect(await verifyPassword(long, cheapHash(long.normalize('NFKC')))).toBe(true)
  expect(await verifyPassword(accents(257), cheapHash(accents(257)))).toBe(true)
  expect(await verifyPassword(accents(258), cheapHash(accents(257)))).toBe(false)
})
