import { createHook } from 'node:async_hooks'
import { expect, onTestFinished, test, vi } from 'vitest'
import type { App } from '../../core/app/app.ts'
import { scope } from '../../core/app/scope.ts'
import { Exchange } from '../../core/app/exchange.ts'
import { boot } from '../../server/runtime/boot.ts'
import { createApp } from '../../server/runtime/builder.ts'
import * as api from './index.ts'
import { signedInCookie } from './test-kit.ts'

function open(options?: api.AuthOptions, overrides = {}, profile = 'test') {
  const builder = options && createApp().plugin(api.auth(options))
  const settings = { root: import.meta.dirname, role: 'test', env: {}, overrides } as const
  return boot({ builder, folders: {} }, { ...settings, defaultProfile: profile })
}

function inRequest<T>(app: App, headers: Record<string, string>, run: () => T): T {
  const incoming = { method: 'GET', target: '/', headers, peer: '', secure: false, body: null }
  return scope.run(new Exchange(app, incoming), run)
}

async function visitorAs(app: App, who: object) {
  const { name, value } = await signedInCookie(app, who)
  return () => inRequest(app, { cookie: `${name}=${value}` }, () => api.currentUser())
}

test('a password matches its own hash only, however it was composed', async () => {
  const [hash, again] = await Promise.all([api.hashPassword('påsk'), api.hashPassword('påsk')])
  expect(hash).toMatch(/^\$scrypt\$ln=15,r=8,p=3\$/)
  expect(hash).not.toBe(again)
  const answers = await Promise.all([
    api.verifyPassword('påsk'.normalize('NFD'), hash),
    api.verifyPassword('Påsk', hash),
    api.verifyPassword('', undefined),
    api.verifyPassword('påsk', 'påsk'),
  ])
  expect(answers).toEqual([true, false, false, false])
})

test('a hash made with other parameters still verifies', async () => {
  // The second vector of RFC 7914, cut to 32 bytes.
  const key = Buffer.from('fdbabe1c9d3472007856e7190d01e9fe7c6ad7cbc8237830e77376634b373162', 'hex')
  const hash = `$scrypt$ln=10,r=8,p=16$TmFDbA$${key.toString('base64').slice(0, -1)}`
  expect(await api.verifyPassword('password', hash)).toBe(true)
})

test('a burst of hashes leaves threads free, also after failures', async () => {
  let started = 0
  const hook = createHook({ init: (_id, type) => void (type === 'SCRYPTREQUEST' && started++) })
  onTestFinished(() => void hook.disable())
  const verify = (ln: number) =>
    api.verifyPassword('a', `$scrypt$ln=${ln},r=8,p=1$AA$${'A'.repeat(43)}`)
  await Promise.all([30, 30, 30].map((ln) => expect(verify(ln)).rejects.toThrow('scrypt')))
  hook.enable()
  const burst = [4, 4, 4, 4, 4].map(verify)
  expect(started).toBe(2)
  expect(await Promise.all(burst)).toEqual(Array(5).fill(false))
})

test('a return path never leaves the site', () => {
  expect(api.returnPath('/posts?q=å#top')).toBe('/posts?q=%C3%A5#top')
  const away = ['//a.example', '/\\a.example', '/\t/a.example', '/.//a.example', '/x/..//a.example']
  for (const path of [...away, 'https://a.example', 'javascript:1', ' //a.example', '//', '', null])
    expect(api.returnPath(path, '/home')).toBe('/home')
})

test('a public URL ignores Host, and in production needs server.public_url', async () => {
  const link = async (...args: Parameters<typeof open>) =>
    inRequest(await open(...args), { host: 'other.example' }, () => api.publicUrl('/reset?a=1'))
  const server = { public_url: 'https://shop.example:8443/' }
  expect(await link(undefined, { server })).toBe('https://shop.example:8443/reset?a=1')
  expect(await link()).toBe('http://localhost/reset?a=1')
  await expect(link(undefined, {}, 'prod')).rejects.toThrow('Set server.public_url')
})

test.each(['cookie', 'memory'])(
  'a test signs in by role or as a stored user (%s)',
  async (backend) => {
    const findUser = (id: string) =>
      id === '7' ? { id: 7n, role: 'stored', passwordHash: 'x' } : null
    const app = await open({ findUser }, { session: { backend } })
    expect(await (await visitorAs(app, { role: 'admin' }))()).toEqual({
      id: 'test-user',
      role: 'admin',
    })
    expect(await (await visitorAs(app, { id: 7n }))()).toEqual({ id: 7n, role: 'stored' })
    await expect(visitorAs(app, { id: 8 })).rejects.toThrow('whom findUser() does not find')
  },
)

test('a sign-in ends after maxAge, though its session lasts', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const user = await visitorAs(await open({ findUser: (id) => ({ id }), maxAge: 60 }), {
    id: 1,
  })
  expect(await user()).toEqual({ id: '1' })
  vi.setSystemTime(Date.now() + 60_000)
  expect(await user()).toBeNull()
})

test('mistakes in the set-up are named', async () => {
  const signIn = inRequest(await open(), {}, () => api.signIn({ id: 1 }))
  await expect(signIn).rejects.toThrow('autumn generate auth')
  expect(() => api.auth({} as never)).toThrow('needs findUser')
  expect(() => api.requireRole(undefined as never)).toThrow("requireRole('admin')")
  expect(() => Reflect.apply(api.requireUser, undefined, [{}, () => {}])).toThrow('[requireUser()]')
})
