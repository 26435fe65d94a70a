import { checkA11y } from 'autumn-web/a11y'
import { expect, test } from 'vitest'
import { autumn, makeApp } from '../support/apps.ts'
import { page, redirectTo, serveSite } from './site.ts'

const root = makeApp(undefined, { 'good.html': page(), 'bad.html': page('\n<img src="a.png">') })
const check = (args: string[], input?: string) =>
  autumn(root, ['check', '--a11y', ...args], { input: input ?? '' })

test('the exit code follows the worst finding', async () => {
  const serious = page('<button></button>')
  expect(await check(['good.html'])).toEqual({
    code: 0,
    output: expect.stringContaining('no findings'),
  })
  expect(await check([], page('<h3>A</h3>'))).toEqual({
    code: 0,
    output: expect.stringContaining('1 moderate'),
  })
  expect((await check(['--html', serious])).code).toBe(1)
  expect(await check(['--html', serious, '--critical-only'])).toEqual({
    code: 0,
    output: expect.stringContaining('button-name'),
  })
  const { code, output } = await check(['good.html', 'bad.html', '--critical-only', '--json'])
  expect(code).toBe(1)
  expect(JSON.parse(output)).toMatchObject([{ rule: 'image-alt', file: 'bad.html', line: 2 }])
})

test('what could not be checked exits with 2', async () => {
  using site = await serveSite({
    '/data': (_, response) => response.setHeader('content-type', 'application/json').end('{}'),
    '/loop': redirectTo('/loop'),
    '/cut': (request) => request.socket.destroy(),
  })
  const urls = ['/gone', '/data', '/loop', '/cut'].flatMap((path) => ['--url', site.url + path])
  const { code, output } = await check(['good.html', 'gone.html', '-', ...urls])
  expect(code).toBe(2)
  for (const cause of [
    'no such file',
    'is empty',
    'status 404',
    'application/json',
    'redirects more',
    'could not be reached',
  ])
    expect(output).toContain(cause)
  expect(await check(['good.html', '--critical'])).toEqual({
    code: 2,
    output: expect.stringContaining('Usage'),
  })
})

test('a crawl reads each page of the site once, and keeps the cookie there', async () => {
  using other = await serveSite({ '/': page('<img>') })
  const links = (...targets: string[]) =>
    page(targets.map((to) => `<a href="${to}">Link</a>`).join(''))
  using site = await serveSite({
    '/': links(
      '/?sort=1',
      '/a#x',
      'a',
      other.url,
      '/away',
      '/again',
      '/file',
      '/logout',
      'mailto:a@example.com',
    ),
    '/a': links('/', '/b') + '<form method="post" action="/delete"></form>',
    '/b': page('<input>'),
    '/away': redirectTo(other.url),
    '/again': redirectTo('/a'),
    '/file': (_, response) => response.setHeader('content-type', 'image/png').end(),
  })
  const { code, output } = await check(['--url', site.url, '--crawl', '--cookie', 'id=1'])
  expect(code).toBe(1)
  expect(output).toContain(`${site.url}/b: 1 finding`)
  expect(output).toContain('Checked 4 pages: 1 critical.')
  expect(site.requests).toEqual(
    ['/', '/a', '/away', '/again', '/file', '/b', '/?sort=1'].map((path) => `GET ${path} id=1`),
  )
  expect(other.requests).toEqual([])

  expect(await checkA11y({ url: `${site.url}/away`, cookie: 'id=1' })).toMatchObject([
    { url: `${other.url}/` },
  ])
  expect(other.requests).toEqual(['GET /'])
})

test('a crawl is bounded, and a broken link is no pass', async () => {
  using site = await serveSite({
    '/': (request, response) => response.end(page(`<a href="${request.url}?a">Next</a>`)),
    '/broken': page('<a href="/gone">Gone</a>'),
  })
  const { output } = await check(['--url', site.url, '--crawl', '--max-pages', '3'])
  expect(output).toContain('stopped with 1 link left')
  expect(site.requests).toHaveLength(3)
  await expect(checkA11y({ url: `${site.url}/broken`, crawl: true })).rejects.toThrow(
    '/gone answered with status 404',
  )
})

test('the browser adds what needs styles and scripts, and repeats nothing', async () => {
  const script = `<script>document.querySelector('main').append(document.createElement('input'))</script>`
  using site = await serveSite({
    '/': page('<img src="data:,"><p style="color:#ccc">Faint</p>') + script,
  })
  const findings = await checkA11y({ url: site.url, browser: true, cookie: 'id=1; b=2' })
  expect(findings.map(({ rule, wcag, line }) => [rule, wcag, line])).toEqual([
    ['image-alt', '1.1.1', 1],
    ['color-contrast', '1.4.3', 0],
    ['label', '4.1.2', 0],
  ])
  expect(site.requests).toEqual(['GET / id=1; b=2', 'GET / id=1; b=2'])
})
