// Two builds whose every file differs, side by side as in a rolling deploy.
import { type Browser, expect, type Page, test } from '@playwright/test'
import { existsSync, mkdtempSync, readdirSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { startProxy } from '../cluster/proxy.ts'
import { autumn, buildApp, makeApp, startApp, writeFiles } from '../support/apps.ts'
import { hydrated, watchErrors } from '../support/browser.ts'
import { type Env, run, until } from '../support/processes.ts'
import { startS3 } from '../support/s3.ts'

// Too large to be inlined.
const picture = (name: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><desc>${name.repeat(1000)}</desc></svg>`

const source = (n: number) => ({
  'public/dot.svg': picture('public'),
  'app/bild på.svg': picture(`server ${n}`),
  'app/client.svg': picture(`client ${n}`),
  'app/back.svg': picture(`style ${n}`),
  'app/main.css': `h1 { color: rgb(${n}, 0, 0); background: url(./back.svg), url(/dot.svg) }`,
  'app/later.css': `output { color: rgb(0, ${n}, 0); background: url(./back.svg) }`,
  'app/worker.ts': `postMessage('Worker ${n}')`,
  'app/later.tsx': `import { useEffect, useState } from 'react'
    import './later.css'
    import src from './client.svg'
    export default function Later() {
      const [text, setText] = useState('')
      useEffect(() => {
        new Worker(new URL('./worker.ts', import.meta.url)).onmessage = ({ data }) => setText(data)
      }, [])
      return <output>{text}<img src={src} alt="Later" /></output>
    }`,
  'app/more.tsx': `'use client'
    import { lazy, Suspense, useState } from 'react'
    import src from './client.svg'
    const Later = lazy(() => import('./later.tsx'))
    export function More() {
      const [open, setOpen] = useState(false)
      return <><button onClick={() => setOpen(true)}>More</button><code>{src}</code>
        <Suspense>{open && <Later />}</Suspense></>
    }`,
  'app/routes/index.tsx': `import src from '../bild på.svg'
    import '../main.css'
    import { More } from '../more.tsx'
    export default () => <><link rel="icon" href="data:," /><h1>Build ${n}</h1><img src={src} alt="Server" /><More /></>`,
})

let builds: string[]
const cleanUp: (() => unknown)[] = []
test.beforeAll(async () => {
  builds = await Promise.all([1, 2].map((n) => buildApp(makeApp(undefined, source(n)))))
})
test.afterEach(() => Promise.all(cleanUp.splice(0).map((stop) => stop())))

async function start(root: string, env: Env = {}) {
  const app = await startApp(root, 'build', env)
  cleanUp.push(() => app.stop('SIGKILL'))
  return app
}

async function balancer(...urls: string[]) {
  const proxy = await startProxy()
  cleanUp.push(proxy.stop)
  for (const url of urls) proxy.add(url)
  await until(() => urls.every(proxy.sendsTo), 'the replicas')
  return proxy
}

/** A first visit, with nothing in the browser's cache. */
async function visit(browser: Browser, url: string, javaScriptEnabled = true) {
  const page = await (await browser.newContext({ javaScriptEnabled })).newPage()
  cleanUp.push(() => page.context().close())
  const problems = watchErrors(page)
  const loaded: string[] = []
  page.on('requestfailed', (request) => {
    // Without JavaScript the browser itself blocks the scripts that a page preloads.
    if (javaScriptEnabled || !request.url().endsWith('.js'))
      problems.push(`Failed: ${request.url()}`)
  })
  page.on('response', (response) => {
    if (response.status() >= 400) problems.push(`${response.status()}: ${response.url()}`)
    loaded.push(response.url())
  })
  await page.goto(url)
  const build = Number((await page.locator('h1').textContent())!.slice(-1))
  await expect(page.locator('h1')).toHaveCSS('color', `rgb(${build}, 0, 0)`)
  await expect(page.getByAltText('Server')).toHaveJSProperty('naturalWidth', 9)
  if (javaScriptEnabled) await hydrated(page)
  return { page, build, problems, loaded }
}

async function loadMore(page: Page, build: number) {
  await page.getByRole('button', { name: 'More' }).click()
  await expect(page.locator('output')).toHaveText(`Worker ${build}`)
  await expect(page.locator('output')).toHaveCSS('color', `rgb(0, ${build}, 0)`)
  await expect(page.getByAltText('Later')).toHaveJSProperty('naturalWidth', 9)
}

test('replicas that share nothing pass the browser on until it finds the file', async ({
  browser,
}) => {
  const replicas = await Promise.all(builds.map((root) => start(root)))
  const proxy = await balancer(...replicas.map(({ url }) => url))
  const seen = new Set()
  for (let count = 0; count < 4 || seen.size < 4; count++) {
    const js = count % 2 === 0
    const { page, build, problems } = await visit(browser, proxy.url, js)
    if (js) await loadMore(page, build)
    expect(problems).toEqual([])
    seen.add(`${build} ${js}`)
    // Otherwise the same replica could get every page.
    if (Math.random() < 0.5) await fetch(proxy.url)
  }
  const unknown = await fetch(`${proxy.url}/assets/index-AAAAAAAA.js`)
  expect([unknown.status, unknown.headers.get('cache-control')]).toEqual([404, 'private, no-cache'])
})

test('with a shared folder, a tab outlives the replicas of its build, older or newer', async ({
  browser,
}) => {
  const folder = mkdtempSync(join(process.env.E2E_FOLDER!, 'assets-'))
  const env = { AUTUMN_SERVER__ASSET_FOLDER: folder }
  for (const [from, to] of [builds, builds.toReversed()]) {
    const [leaving, staying] = [await start(from!, env), await start(to!, env)]
    const proxy = await balancer(leaving.url)
    const { page, build, problems, loaded } = await visit(browser, proxy.url)
    proxy.remove(leaving.url)
    proxy.add(staying.url)
    await until(() => proxy.sendsTo(staying.url), 'the other replica')
    await loadMore(page, build)
    expect([problems, loaded.filter((url) => url.includes('_try'))]).toEqual([[], []])
  }

  const stored = () => readdirSync(join(folder, 'v1/assets'))
  const own = readdirSync(join(builds[1]!, 'dist/client/assets')).filter(
    (n) => !/\.(gz|br)$/.test(n),
  )
  expect(stored().length).toBeGreaterThan(own.length)
  const longAgo = new Date(Date.now() - 8 * 86_400_000)
  for (const name of stored()) utimesSync(join(folder, 'v1/assets', name), longAgo, longAgo)
  await start(builds[1]!, env)
  expect(stored()).toEqual(own)
})

test('a folder that cannot be written to costs a warning, not the start', async () => {
  const app = await start(builds[0]!, { AUTUMN_SERVER__ASSET_FOLDER: 'server.js' })
  await app.waitFor(/assets could not be shared.*ENOTDIR/)
  expect((await fetch(app.url)).status).toBe(200)
})

test('server.asset_url leads to a bucket that autumn assets has filled', async ({ browser }) => {
  const s3 = await startS3()
  cleanUp.push(s3.stop)
  const rule = '<AllowedOrigin>*</AllowedOrigin><AllowedMethod>GET</AllowedMethod>'
  const body = `<CORSConfiguration><CORSRule>${rule}</CORSRule></CORSConfiguration>`
  expect((await fetch(`${s3.endpoint}/${s3.bucket}?cors`, { method: 'PUT', body })).ok).toBe(true)
  for (const root of builds) {
    const { output } = await autumn(root, ['assets', `s3://${s3.bucket}/shop/`], { env: s3.env })
    expect(output).toMatch(/^Copied \d+ files/)
  }
  const cdn = `${s3.endpoint}/${s3.bucket}/shop`
  for (const root of builds) {
    const app = await start(root, { AUTUMN_SERVER__ASSET_URL: cdn })
    const { page, build, problems, loaded } = await visit(browser, app.url)
    await loadMore(page, build)
    await expect(page.locator('code')).toContainText(`${cdn}/assets/client-`)
    expect(problems).toEqual([])
    expect(loaded.filter((url) => !url.startsWith(cdn))).toEqual([
      `${app.url}/`,
      expect.stringContaining(`${app.url}/assets/worker-`),
    ])
    expect(loaded).toContain(`${cdn}/dot.svg`)
    const style = await fetch(loaded.find((url) => url.endsWith('.css'))!)
    expect(style.headers.get('cache-control')).toContain('immutable')
  }

  const refused = await autumn(builds[0]!, ['assets', 's3://missing'], { env: s3.env })
  expect([refused.code, refused.output]).toEqual([1, expect.stringContaining('NoSuchBucket')])
})

test('server.asset_url can be a CDN that asks the app, and is never baked in', async ({
  browser,
}) => {
  const plain = await start(builds[0]!)
  const cdn = await balancer(plain.url)
  const app = await start(builds[0]!, { AUTUMN_SERVER__ASSET_URL: `${cdn.url}/` })
  for (const [url, prefix] of [
    [app.url, cdn.url],
    [plain.url, ''],
  ] as const) {
    const { page, problems } = await visit(browser, url)
    await loadMore(page, 1)
    await expect(page.locator('code')).toHaveText(new RegExp(`^${prefix}/assets/client-`))
    expect(problems).toEqual([])
  }
})

test('autumn assets adds to a folder, and mistakes are named', async () => {
  const folder = join(mkdtempSync(join(process.env.E2E_FOLDER!, 'cdn-')), 'new')
  for (const root of builds) expect((await autumn(root, ['assets', folder])).code).toBe(0)
  for (const root of builds) {
    for (const name of readdirSync(join(root, 'dist/client/assets')))
      expect(existsSync(join(folder, 'assets', name))).toBe(true)
  }
  const said = async (root: string, target: string) =>
    (await autumn(root, ['assets', target])).output
  expect(await said(builds[0]!, 'https://cdn.example')).toContain('neither a folder nor s3://')
  expect(await said(builds[0]!, 's3://')).toContain('names no bucket')
  expect(await said(builds[0]!, 'server.js')).toContain('cannot be written to')
  expect(await said(makeApp(), folder)).toContain('Run: vite build')

  const boot = async (cwd: string, url?: string) => {
    const env = { HOST: '127.0.0.1', PORT: '0', AUTUMN_SERVER__ASSET_URL: url }
    return (await run(process.execPath, ['server'], { cwd, env })).output
  }
  expect(await boot(builds[0]!, 'https://cdn.example/?a;b')).toMatch(/server\.asset_url.*no query/s)
  const loading = makeApp()
  writeFiles(loading, {
    'app/routes/index.tsx': 'export default () => <h1>Home</h1>',
    'app/app.ts': `import { createApp } from 'autumn-web'
      const server = { asset_url: 'https://cdn.example' }
      export default createApp().withConfigLoader({ load: () => ({ server }) })`,
  })
  expect(await boot(await buildApp(loading))).toContain('Set AUTUMN_SERVER__ASSET_URL')
})
