import { cookies, defineContext, HttpError, notFound, redirect, session } from 'autumn-web'
import { cached, invalidate } from 'autumn-web/cache'
import { sse } from 'autumn-web/channels'
import { afterCommit, db } from 'autumn-web/db'
import { runtimeOf } from 'autumn-web/plugin'
import { TestApp } from 'autumn-web/test'
import { beforeEach, describe, expect, test } from 'vitest'
import { makeApp } from '../support/apps.ts'

const nativeJson = Response.json
// The app has its own copy of each, under the same name.
const region = defineContext('region', { carry: true })
const trace = defineContext('trace')

const root = makeApp('context')
const reports = []
const mapped = []
const responses = []
const reused = Response.json('again')
const shared = new Error('Thrown by many.')
const throwing = (make) => ({ GET: () => Promise.reject(make()) })

const app = await TestApp.create({
  root,
  config: {
    server: {
      public_url: 'https://shop.test',
      public_hosts: ['*.shop.test', 'Shop.Example'],
      trusted_proxies: ['10.0.0.1'],
    },
    security: { csrf: { enabled: true, exempt_paths: ['/hooks'] } },
  },
  routes: {
    '/redirect': { GET: () => redirect('/old') },
    '/missing': { GET: () => notFound() },
    '/mapped': throwing(() => new RangeError('Out of stock.')),
    '/unavailable': throwing(() => new HttpError(503, 'The supplier is away.')),
    '/shared': throwing(() => shared),
    '/text': throwing(() => 'Only text.'),
    '/url': { GET: (request) => new Response(request.url) },
    '/reused': { GET: () => reused },
    '/json': { GET: () => Response.json({ a: 1 }) },
    '/events': {
      GET: async () =>
        new Response(String(Object.getPrototypeOf(await sse('news')) === Response.prototype)),
    },
    '/session': {
      GET: async () => (
        (await session()).set('a', 1),
        Response.json(1, { headers: { 'cache-control': 'public' } })
      ),
    },
    '/slow': {
      async GET(request) {
        trace.set(new URL(request.url).search)
        await new Promise(setImmediate)
        return Response.json(trace.get())
      },
    },
  },
  extend(builder) {
    async function look(url, next) {
      const response = await next()
      if (new URL(url).searchParams.has('look'))
        responses.push([
          Object.getPrototypeOf(response) === Response.prototype,
          await Response.prototype.text.call(response.clone()),
        ])
      return response
    }
    builder
      .onError(() => Promise.reject(new Error('The first hook fails.')))
      .onError(
        (error, { request, job }) =>
          void reports.push({
            error: error.message ?? error,
            url: request?.url,
            job,
            region: region.get(),
          }),
      )
      .mapError(
        (error) => (
          mapped.push(error.name),
          error instanceof RangeError ? new HttpError(409) : undefined
        ),
      )
      .use((request, next) => look(request.url, next))
      .intercept((exchange, next) => look(exchange.url, next))
  },
})
const { note, seen } = await app.import('/app/jobs/note.ts')
const client = app.client()
beforeEach(() => [reports, mapped, responses, seen].forEach((list) => list.splice(0)))

describe('defineContext', () => {
  test('set lasts for the request, and reaches no other', async () => {
    const answers = await Promise.all(
      ['?a', '?b', '?c'].map((query) => client.get(`/slow${query}`)),
    )
    expect(answers.map((each) => each.json())).toEqual(['?a', '?b', '?c'])
    expect(await app.run(trace.get)).toBeUndefined()
  })

  test('run nests, and what is set for another context inside it stays', () =>
    app.run(async () => {
      region.set('eu')
      const inside = await region.run('us', async () => {
        await Promise.resolve()
        trace.set('kept')
        const before = region.run(undefined, region.get) ?? region.get()
        region.set('asia')
        return [before, region.get()]
      })
      expect([...inside, region.get(), trace.get()]).toEqual(['us', 'asia', 'eu', 'kept'])
    }))

  test('run starts a lazy query inside itself, and reaches into app.run from a test', async () => {
    // oxlint-disable-next-line unicorn/no-thenable
    const lazy = { then: (resolve) => resolve(region.get()) }
    expect(await app.run(() => region.run('eu', () => lazy))).toBe('eu')
    expect(await region.run('us', () => app.run(region.get))).toBe('us')
  })

  test('mistakes are named', async () => {
    expect(() => defineContext('')).toThrow('takes a name')
    expect(() => region.set('eu')).toThrow('was set outside a request or job')
    await expect(app.run(() => region.set({ find() {} }))).rejects.toThrow(
      /"region" is carried.*\.find/,
    )
    await expect(app.run(() => region.set('x'.repeat(5000)))).rejects.toThrow('up to 4096 bytes')
  })

  test('a carried value reaches a job, its retry and the jobs that it enqueues; no other does', async () => {
    await app.run(async () => {
      trace.set('not carried')
      await region.run('eu', () => note.enqueue('chain'))
      await note.enqueue('plain')
      region.set(new Date(0))
      const enqueuing = note.enqueue('fail')
      region.set('too late')
      await enqueuing
    })
    await region.run('the runner’s', () => app.runJobs({ waiting: true, throws: false }))
    expect(seen.toSorted()).toEqual([
      ['chain', 'eu', undefined],
      ['chained', 'eu', undefined],
      ['fail', new Date(0), undefined],
      ['fail', new Date(0), undefined],
      ['plain', undefined, undefined],
    ])
  })

  test('cached keeps carried values apart, and invalidates them together', async () => {
    let runs = 0
    const price = cached(() => [region.get(), trace.get(), ++runs], { key: () => 'price' })
    const priceIn = (where) => app.run(() => trace.run('hidden', () => region.run(where, price)))
    expect([
      await priceIn('eu'),
      await priceIn('us'),
      await priceIn('eu'),
      await priceIn(undefined),
    ]).toEqual([
      ['eu', undefined, 1],
      ['us', undefined, 2],
      ['eu', undefined, 1],
      [undefined, undefined, 3],
    ])
    await app.run(() => invalidate('price'))
    expect([(await priceIn('eu'))[2], (await priceIn('us'))[2]]).toEqual([4, 5])
  })

  test('cached explains a request’s absence, and leaves other errors as they are', async () => {
    const reads = cached(() => region.run('eu', cookies))
    await expect(app.run(reads)).rejects.toThrow('cookies() was used inside cached()')
    const lookalike = new Error('tool was used outside a request')
    await expect(app.run(cached(() => Promise.reject(lookalike)))).rejects.toBe(lookalike)
  })

  test('cacheResponse shares nothing that depends on a context, a rewrite or the address', async () => {
    async function ask(path, headers = {}, ip) {
      const response = await app.client({ headers, ip }).get(path)
      return [...response.json(), response.header('cache-status').split('; ')[1]]
    }
    const asked = []
    for (const where of ['eu', 'us', 'eu'])
      asked.push(await ask('/cached/a', { 'x-region': where }))
    for (const id of ['1', '2']) asked.push(await ask('/cached/a', { 'x-trace': id }))
    for (const name of ['b', 'c', 'b']) asked.push(await ask('/variant', { 'x-variant': name }))
    asked.push(await ask('/cached/address', { 'x-forwarded-for': '203.0.113.9' }, '10.0.0.1'))
    asked.push(await ask('/cached/address', { 'x-forwarded-for': '203.0.113.9' }, '198.51.100.7'))
    expect(asked).toEqual([
      ['a', 'eu', null, null, 'fwd=miss'],
      ['a', 'us', null, null, 'fwd=miss'],
      ['a', 'eu', null, null, 'hit'],
      ['a', null, '1', null, 'fwd=bypass'],
      ['a', null, '2', null, 'fwd=bypass'],
      ['b', null, null, null, 'fwd=miss'],
      ['c', null, null, null, 'fwd=miss'],
      ['b', null, null, null, 'hit'],
      ['address', null, null, '203.0.113.9', 'fwd=bypass'],
      ['address', null, null, '198.51.100.7', 'fwd=bypass'],
    ])
  })
})

describe('params and rewrite', () => {
  test('a guard, a nested component and an action have the params, decoded', async () => {
    ;(await client.get('/o/secre%74')).assertStatus(403)
    const page = await client.submit('/o/caf%C3%A9', { Name: 'Bar' }).followRedirects()
    page.assertBodyContains('Team café').assertBodyContains('café is now Bar.')
  })

  test('the new route answers, with its guards, and the address and query stay', async () => {
    ;(await client.get('/old?tab=x')).assertBodyContains('Tab x at https://shop.test/old?tab=x')
    ;(await client.get('/latest?tab=x')).assertBodyContains(
      'Tab latest at https://shop.test/latest?tab=x',
    )
    ;(await client.get('/sneak')).assertStatus(403)
    ;(await client.get('/healthz')).assertOk()
  })

  test('a form on a rewritten page posts back to the visitor’s address', async () => {
    ;(await client.submit('/old', { Name: 'x' })).assertStatus(422)
    expect((await client.submit('/old', { Name: 'Ace' })).header('location')).toBe('/old')
  })

  test('the exemption from the origin check follows the route, not the address', async () => {
    const response = await client.post('/hooks/sneak').header('origin', 'https://elsewhere.test')
    expect(response.json().code).toBe('cross_origin')
  })

  test('params() says that a rewrite is too early for it', async () => {
    ;(await client.get('/early')).assertStatus(500)
    expect(reports).toMatchObject([{ error: expect.stringContaining('runs before routing') }])
  })

  test('it can redirect and refuse, and cannot lead to another site', async () => {
    expect((await client.get('/moved')).header('location')).toBe('/old')
    ;(await client.get('/gone')).assertStatus(404)
    ;(await client.get('/away')).assertStatus(500)
    expect(reports).toMatchObject([
      { error: expect.stringContaining('It must give a path of this app') },
    ])
  })
})

describe('server.public_hosts', () => {
  test.for([
    ['shop.example', 'https://shop.example/url'],
    ['SHOP.example:8080', 'https://shop.example/url'],
    ['a-b.shop.test', 'https://a-b.shop.test/url'],
    ['a.b.shop.test', 'https://shop.test/url'],
    ['evil.test/.shop.test', 'https://shop.test/url'],
    ['evil@a.shop.test', 'https://shop.test/url'],
    ['shop.example.evil.test', 'https://shop.test/url'],
    ['xshop.test', 'https://shop.test/url'],
  ])('%s is seen as %s', async ([host, url]) => {
    expect((await client.get('/url').header('host', host)).text).toBe(url)
  })

  test('a subdomain has its pages, forms and probes, and takes no post from another', async () => {
    const page = await client.submit('https://acme.shop.test/', { Name: 'Ace' }).followRedirects()
    page.assertBodyContains('acme is now Ace.').assertBodyContains('at https://acme.shop.test/')
    ;(await client.get('https://acme.shop.test/live')).assertOk()
    ;(await client.get('https://secret.shop.test/')).assertStatus(403)
    const foreign = await client
      .post('https://acme.shop.test/')
      .header('origin', 'https://other.shop.test')
    expect(foreign.json().code).toBe('cross_origin')
  })
})

describe('onError', () => {
  test('is told once of each failure, with the request and its context', async () => {
    const visitor = app.client({ headers: { 'x-region': 'eu' } })
    for (const path of ['/broken', '/broken?late', '/unavailable', '/shared', '/shared', '/text'])
      await visitor.visit(path)
    await visitor.submit('/o/acme', { Name: 'crash' })
    expect(
      reports.map(({ error, url, region }) => [
        error,
        url.slice('https://shop.test'.length),
        region,
      ]),
    ).toEqual([
      ['The page failed.', '/broken', 'eu'],
      ['The part failed.', '/broken?late', 'eu'],
      ['The supplier is away.', '/unavailable', 'eu'],
      ['Thrown by many.', '/shared', 'eu'],
      ['Thrown by many.', '/shared', 'eu'],
      ['Only text.', '/text', 'eu'],
      ['The action failed.', '/o/acme', 'eu'],
    ])
  })

  test('is not told of a redirect or a 4xx, and mapError is handed no redirect', async () => {
    for (const path of ['/redirect', '/missing', '/nowhere', '/mapped', '/o/secret', '/%'])
      await client.get(path)
    await client.submit('/o/acme', { Name: 'leave' })
    expect([reports, mapped]).toEqual([[], ['RangeError']])
  })

  test('is told of each failed attempt at a job, and of work after a commit', async () => {
    const id = await app.run(() => region.run('eu', () => note.enqueue('fail')))
    await app.runJobs({ waiting: true, throws: false })
    await app.run(() => note.enqueue('hopeless'))
    await app.runJobs({ throws: false })
    await app.run(() =>
      db.$transaction(() => afterCommit(() => Promise.reject(new Error('Too late.')))),
    )
    expect(reports).toMatchObject([
      {
        error: 'The job failed.',
        url: undefined,
        job: { name: 'note', id, attempt: 1, last: false },
      },
      { error: 'The job failed.', job: { id, attempt: 2, last: true } },
      { error: 'The job is hopeless.', job: { attempt: 1, last: true } },
      { error: 'Too late.', job: undefined },
    ])
  })
})

test('a start hook can put a request to the app', async () => {
  let warmed
  async function warm(starting) {
    await runtimeOf(starting).loadAll()
    warmed = await (await runtimeOf(starting).fetch(new Request('http://localhost/old'))).text()
  }
  await using _ = await TestApp.create({ root, extend: (builder) => builder.onStart(warm) })
  expect(warmed).toContain('Team acme')
})

describe('responses', () => {
  test.for(['/o/acme', '/json', '/missing', '/redirect', '/broken', '/cached/a'])(
    'middleware and interceptors get the platform’s own for %s',
    async (path) => {
      const { text } = await client.get(`${path}?look`)
      expect(responses).toEqual([
        [true, text],
        [true, text],
      ])
    },
  )

  test('Response.json is left alone, and sse() gives a real one', async () => {
    expect((await client.get('/events')).text).toBe('true')
    expect(Response.json).toBe(nativeJson)
  })

  test('one with a whole body can answer many requests, also at once', async () => {
    const answers = [
      ...(await Promise.all([client.get('/reused'), client.get('/reused')])),
      await client.get('/reused'),
    ]
    expect(answers.map((each) => each.json())).toEqual(['again', 'again', 'again'])
  })

  test('one that starts a session is kept from shared caches', async () => {
    expect((await app.client().get('/session')).header('cache-control')).toBe('private, no-cache')
  })
})
