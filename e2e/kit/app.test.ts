import { config, cookies, extension, request } from 'autumn-web'
import { policy } from 'autumn-web/auth'
import { TestApp } from 'autumn-web/test'
import { describe, expect, test } from 'vitest'
import { makeApp } from '../support/apps.ts'

const root = makeApp('kit', { 'autumn.toml': '[mail]\ntransport = "file"' })
const redirectTo = (location: string, status: number) => () =>
  new Response(null, { status, headers: { location } })
async function echo(sent: Request) {
  const { method, url, headers } = sent
  return Response.json({ method, url, body: await sent.text(), ...Object.fromEntries(headers) })
}
let hungUp = false
const app = await TestApp.create({
  root,
  routes: {
    '/echo': { GET: echo, POST: echo, PUT: echo, PATCH: echo, DELETE: echo },
    '/upload': {
      async POST(sent) {
        const form = await sent.formData()
        return Response.json([form.getAll('tag'), await form.get('file').text()])
      },
    },
    '/cookies': {
      POST() {
        cookies().set('everywhere', 'a b')
        cookies().set('narrow', '1', { path: '/cookies' })
        return new Response(null, { status: 204 })
      },
      DELETE() {
        cookies().delete('everywhere')
        return new Response(null, { status: 204 })
      },
    },
    '/see-other': { POST: redirectTo('/echo', 303) },
    '/temporary': { POST: redirectTo('/echo', 307) },
    '/away': { GET: redirectTo('https://example.com/', 302) },
    '/loop': { GET: redirectTo('/loop', 302) },
    '/events': {
      GET() {
        request().signal.addEventListener('abort', () => (hungUp = true))
        const body = new ReadableStream({ start: (c) => c.enqueue(Buffer.from('data: 1\n\n')) })
        return new Response(body, { headers: { 'content-type': 'text/event-stream' } })
      },
    },
  },
})
const { notes } = await app.import('/app/notes.ts')

describe('the client', () => {
  test('gets a page with server and client components, through the whole pipeline', async () => {
    const page = await app.client().get('/').send()
    page.assertOk().assertBodyContains("Ada's 0 notes").assertBodyContains('<p>First badge</p>')
    expect(page.assertAccessible().header('x-request-id')).toMatch(/^[\w-]{8,}$/)
  })

  test('has every method', async () => {
    const client = app.client({ headers: { 'x-one': '1' } })
    for (const method of ['get', 'post', 'put', 'patch', 'delete']) {
      const response = await client[method]('/echo?a=1').query({ b: [2, 'é'], c: undefined })
      expect(response.json()).toMatchObject({
        method: method.toUpperCase(),
        url: 'http://localhost/echo?a=1&b=2&b=%C3%A9',
        'x-one': '1',
      })
    }
    expect((await client.head('/')).assertOk().text).toBe('')
    expect((await client.options('/echo')).header('allow')).toContain('PATCH')
  })

  test('sends JSON, form and multipart bodies', async () => {
    const client = app.client()
    expect((await client.post('/echo').json({ a: 1 })).json()).toMatchObject({
      body: '{"a":1}',
      'content-type': 'application/json',
    })
    expect((await client.put('/echo').form({ a: ['x y', 2] })).json().body).toBe('a=x+y&a=2')
    const file = new File(['Hej då'], 'a.txt')
    const upload = await client.post('/upload').multipart({ tag: ['a', 'b'], file })
    upload.assertJson([['a', 'b'], 'Hej då'])
    await expect(client.get('/echo').json({})).rejects.toThrow('has no body')
  })

  test('keeps cookies by path and lifetime, for itself alone', async () => {
    const client = app.client()
    await client.post('/cookies')
    expect(client.cookies.get('everywhere')).toBe('a b')
    expect(client.cookies.get('narrow')).toBe('1')
    expect((await client.get('/echo')).json().cookie).toBe('everywhere=a%20b')
    expect((await app.client().get('/echo')).json().cookie).toBeUndefined()
    await client.delete('/cookies')
    expect((await client.get('/echo')).json().cookie).toBeUndefined()
  })

  test('follows redirects when asked, and never out of the app', async () => {
    const first = await app.client().post('/see-other').json(1)
    expect((await first.assertRedirect('/echo').follow()).json().method).toBe('GET')
    const client = app.client({ followRedirects: true })
    const kept = await client.post('/temporary').json(1)
    expect(kept.json()).toMatchObject({ method: 'POST', body: '1' })
    expect(kept.url).toBe('http://localhost/echo')
    expect((await client.get('/away')).header('location')).toBe('https://example.com/')
    await expect(client.get('/loop')).rejects.toThrow('never end: /loop → /loop')
    await expect(client.get('https://example.com/')).rejects.toThrow('outside the app')
  })

  test('reads a stream, and hangs up', async () => {
    const reader = (await app.client().get('/events').stream()).body.getReader()
    expect(String((await reader.read()).value)).toBe('data: 1\n\n')
    expect(hungUp).toBe(false)
    await reader.cancel()
    expect(hungUp).toBe(true)
    await expect(app.client().get('/events')).rejects.toThrow('.stream()')
  })

  test('signs in as a user or a role', async () => {
    expect((await app.client().get('/admin')).status).toBe(401)
    const user = await app.client().signIn({ id: 7, role: 'reader' })
    expect((await user.get('/admin')).status).toBe(403)
    const admin = await app.client().signIn({ role: 'admin' })
    expect((await admin.get('/admin')).json()).toMatchObject({ role: 'admin' })
  })

  test.each(['/new', '/new?plain'])('submits the form of %s by its labels', async (path) => {
    const client = app.client()
    const values = { Title: 'x', Body: 'a\nb', Pinned: false, Colour: 'Green', Tags: ['a', 'c'] }
    const refused = await client.submit(path, { ...values, Size: 'large' })
    refused.assertStatus(422).assertBodyContains('Title: Too short.').assertAccessible()
    const saved = await client.submit(refused, {
      Title: 'Höst',
      Attachment: new File(['text'], 'å.txt'),
    })
    expect((await saved.assertRedirect('/').follow()).text).toContain('Note saved.')
    expect(notes.pop()).toEqual({
      title: 'Höst',
      body: 'a\nb',
      pinned: false,
      colour: 'g',
      size: 'large',
      tags: ['a', 'c'],
      attachment: ['å.txt', 'text'],
    })
  })

  test('presses a button that runs an inline action', async () => {
    await app.client().submit('/new?mark=here', {}, { button: 'Remember' })
    expect(notes.pop()).toBe('here')
  })

  test('shows the cause of a 500 in the failed assertion', async () => {
    const response = await app.client().get('/broken')
    expect(response.text).not.toContain('boiler')
    expect(() => response.assertOk()).toThrow(/Logged: .*The boiler is cold[^]*broken\.tsx:2/)
  })
})

describe('the app', () => {
  test('takes config, profile, middleware, plugins and policies; its twin is untouched', async () => {
    await using twin = await TestApp.create({
      root,
      profile: 'dev',
      config: { server: { public_url: 'https://shop.example' }, log: { level: 'silent' } },
      middleware: [
        async (_, next) => {
          const response = await next()
          response.headers.set('x-twin', extension('name'))
          return response
        },
      ],
      plugins: [{ name: 'name', build: (builder) => builder.withExtension('name', 'twin') }],
      policies: { 'app/policies/note.ts': policy({ read: () => true }) },
    })
    const saved = await twin.client().submit('/new', { Title: 'Twin' }).followRedirects()
    saved.assertHeader('x-twin', 'twin').assertBodyContains("Ada's 1 notes")
    expect(saved.url).toBe('https://shop.example/')
    expect((await twin.client().get('/api/notes')).json()).toHaveLength(1)
    expect((await twin.client().get('/broken')).text).toContain('boiler')
    expect(await twin.run(() => extension('name'))).toBe('twin')

    expect((await app.client().get('/api/notes')).status).toBe(401)
    const home = await app.client().get('/')
    expect(home.assertBodyContains("Ada's 0 notes").header('x-twin')).toBeUndefined()
    await expect(app.run(() => extension('name'))).rejects.toThrow('No extension')
  })

  test('runs beside the app of another folder, with the same module names', async () => {
    const other = await TestApp.create({
      root: makeApp('kit', {
        'app/badge.tsx': `'use client'\nexport const Badge = () => <p>Second badge</p>`,
        'vite.config.ts': `import { autumn } from 'autumn-web/vite'\nexport default { base: '/app/', plugins: [autumn()] }`,
      }),
    })
    const pages = await Promise.all([other, app, other, app].map((one) => one.client().get('/')))
    expect(pages.map((page) => /<p>(\w+) badge/.exec(page.text)?.[1])).toEqual([
      'Second',
      'First',
      'Second',
      'First',
    ])
    const saved = await other.client().submit('/new', { Title: 'Other' })
    expect(saved.assertRedirect('/').header('location')).toMatch(/^\/app\/?$/)
    expect(notes).toEqual([])
    await other.close()
    await expect(other.client().get('/')).rejects.toThrow('has been closed')
    await app.client().submit('/new?mark=still', {}, { button: 'Remember' })
    expect(notes.pop()).toBe('still')
  })

  test('captures mail, whatever autumn.toml says', async () => {
    expect(await app.run(() => config().mail.transport)).toBe('memory')
  })

  test('says what is wrong with its options', async () => {
    await expect(TestApp.create({ root: `${root}/app` })).rejects.toThrow('has no vite.config.ts')
    await expect(
      TestApp.create({ root, policies: { 'app/notes.ts': policy({}) } }),
    ).rejects.toThrow('exports no policy')
  })
})
