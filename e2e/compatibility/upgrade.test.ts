// An app that a release generated, and the data that it stored, are upgraded to today's package as
// docs/upgrading.md describes. This uses only public names and commands.
import { globSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { findChromium } from '../../scripts/tools.ts'
import { goOutside, type Outside, REPOSITORY } from '../install/outside.ts'
import { hiddenFields, HTML, type Visitor, visitor } from '../security/visitor.ts'
import { startApp, writeFiles } from '../support/apps.ts'
import { type Env, freePort, run } from '../support/processes.ts'
import { type Smtp, startSmtp } from '../support/smtp.ts'
import { buildRelease, RELEASES, requireCommit } from './releases.ts'

const TODAY = join(REPOSITORY, 'packages/autumn-web')
const ADA = { email: 'ada@example.com', password: 'a long walk in October' }
const TITLE = 'Påsk & 日本'

const GENERATORS = [
  'auth',
  'model Tag name:String:unique',
  'scaffold Post title:String body:Text published:bool',
  'admin Post',
  'job send_digest user_id:Int since:DateTime',
  'job tidy_up --every 1h',
  'mailer welcome',
]

// The one file that no generator wrote. It calls the generated job and mailer, as their notes say.
const QUEUE_ROUTE = `import { listJobs } from 'autumn-web/jobs'
import { mailer } from 'autumn-web/mail'
import { sendDigest } from '../jobs/send-digest.ts'
import { welcomeMail } from '../mailers/welcome.tsx'

export const GET = async () => Response.json(await listJobs())

export async function POST() {
  await sendDigest.enqueue({ userId: 7, since: new Date('2026-01-02T03:04:05Z') })
  await mailer.deliverLater(welcomeMail({ to: 'grace@example.com', name: 'Grace' }))
  return new Response(null, { status: 204 })
}
`

/** Submits the form on a page as a browser without JavaScript would, and gives where it leads. */
async function submit(who: Visitor, path: string, fields: Record<string, string>) {
  const page = await who.get(path, HTML)
  const hidden = hiddenFields(page.text, Object.keys(fields)[0])
  const { status, headers } = await who.form(path, { ...hidden, ...fields }, HTML)
  expect(status, `the form at ${path}`).toBe(303)
  return headers.location
}

const jobsOf = async (who: Visitor) => (await who.get('/queue')).json()

describe.each(RELEASES)('an app from $version', { timeout: 600_000 }, ({ commit }) => {
  let outside: Outside
  let smtp: Smtp
  let app: string
  const cookies = new Map<string, string>()
  let queued: { id: string; state: string }[]

  const sh = (command: string, options?: Parameters<Outside['sh']>[2]) =>
    outside.sh(command, app, options)

  async function serve(env: Env = {}) {
    return startApp(app, 'build', { ...outside.env, ...smtp.env, ...env })
  }

  async function generateWithRelease() {
    const autumn = await buildRelease(outside, commit)
    // It packs its own package into the app's vendor folder.
    await outside.sh(`node "${autumn}" new shop`, outside.folder)
    app = join(outside.folder, 'shop')
    await sh('npm install')
    for (const generator of GENERATORS) await sh(`npx autumn generate ${generator}`)
    writeFiles(app, { 'app/routes/queue.ts': QUEUE_ROUTE })
  }

  /** With no worker, so that the jobs and the mail stay in the queue. */
  async function storeWithRelease() {
    const createAda = `npx autumn user create ${ADA.email} --role admin --password-stdin`
    await sh(createAda, { input: ADA.password })
    await sh('npm run build')
    const server = await serve({ AUTUMN_JOBS__RUN_IN_WEB: 'false' })
    try {
      const ada = visitor(server.url, cookies)
      await submit(visitor(server.url), '/forgot-password', { email: ADA.email })
      expect(await submit(ada, '/login', ADA)).toBe('/account')
      expect(await submit(ada, '/posts/new', { title: TITLE, body: 'Stored.' })).toBe('/posts/1')
      expect((await ada.post('/queue', {})).status).toBe(204)
      queued = await jobsOf(ada)
    } finally {
      await server.stop()
    }
    expect(queued.map(({ state }) => state)).toEqual(['queued', 'queued', 'queued'])
    expect(smtp.received).toEqual([])
  }

  async function upgrade() {
    await sh('rm vendor/*.tgz')
    await sh(`npm pack "${TODAY}" --ignore-scripts --pack-destination vendor`)
    // The release may have the same version number, and npm must not take it for installed.
    await sh('mv vendor/*.tgz vendor/today.tgz && npm install ./vendor/today.tgz')
    await sh('npm run build')
    await sh('npx autumn migrate')
  }

  beforeAll(async () => {
    ;[outside, smtp] = await Promise.all([goOutside(), startSmtp()])
    // On the tests' own Node, the app need not install one.
    outside.env.PATH = `${dirname(process.execPath)}${delimiter}${outside.env.PATH}`
    await generateWithRelease()
    await storeWithRelease()
    await upgrade()
  }, 900_000)

  afterAll(async () => {
    await smtp?.stop()
    if (outside) rmSync(outside.folder, { recursive: true, force: true, maxRetries: 10 })
  })

  test('has today’s package installed', () => {
    const code = (folder: string) =>
      globSync('dist/**/*.js', { cwd: folder })
        .toSorted()
        .map((file) => [file, readFileSync(join(folder, file), 'utf8')])
    const today = code(TODAY)
    expect(today).not.toEqual([])
    expect(code(join(app, 'node_modules/autumn-web'))).toEqual(today)
  })

  test('passes its own tests', async () => {
    const files = globSync('{app,tests}/**/*.test.{ts,tsx}', { cwd: app })
    // The home page, auth, the scaffold, the admin and the mailer.
    expect(files.length).toBeGreaterThanOrEqual(5)
    const output = await sh('npm test -- --testTimeout 180000 --hookTimeout 180000')
    expect(output).toContain(`Test Files  ${files.length} passed (${files.length})`)
    expect(output).toMatch(/Tests +(\d+) passed \(\1\)/)
  })

  test('passes its type check', async () => {
    await sh('npm run typecheck')
  })

  test('opens what the release stored, and runs what it queued', async () => {
    const server = await serve()
    onTestFinished(() => server.stop())
    const ada = visitor(server.url, cookies)
    const page = async (path: string) => (await ada.get(path, HTML)).text

    expect(await page('/account')).toContain(`<strong>${ADA.email}</strong>`)
    for (const path of ['/posts/1', '/admin/posts'])
      expect(await page(path)).toContain(TITLE.replace('&', '&amp;'))
    expect(await submit(visitor(server.url), '/login', ADA)).toBe('/account')
    expect(await submit(ada, '/posts/new', { title: 'Next', body: 'New.' })).toBe('/posts/2')

    await expect
      .poll(() => jobsOf(ada))
      .toMatchObject(queued.map(({ id, name }) => ({ id, name, state: 'completed', attempts: 1 })))
    await server.waitFor(/Send digest ran\..*\b7\b.*2026-01-02T03:04:05/)
    expect(await smtp.waitFor('grace@example.com')).toMatchObject({
      subject: 'Welcome',
      text: expect.stringContaining('Hello Grace'),
    })
    const [reset] = /\/reset-password\?token=\S+/.exec((await smtp.waitFor(ADA.email)).text)
    expect(await submit(visitor(server.url), reset, { password: 'a short walk' })).toBe('/login')
    expect(smtp.received).toHaveLength(2)
  })

  test('passes its own browser tests', async () => {
    const env = { PORT: String(await freePort()), CHROMIUM_PATH: findChromium() }
    expect(await sh('npm run test:e2e -- --timeout 180000', { env })).toMatch(/\d+ passed/)
  })
})

test('a clone without a released commit is told how to get it', async () => {
  const [{ commit }] = RELEASES
  const shallow = mkdtempSync(join(process.env.E2E_FOLDER, 'shallow-'))
  await run('git', ['clone', '--depth=1', '--no-checkout', `file://${REPOSITORY}`, shallow])
  await expect(requireCommit(commit, shallow)).rejects.toThrow('git fetch --unshallow')
  const empty = mkdtempSync(join(process.env.E2E_FOLDER, 'empty-'))
  await run('git', ['init', empty])
  await expect(requireCommit(commit, empty)).rejects.toThrow('a full `git clone`')
})
