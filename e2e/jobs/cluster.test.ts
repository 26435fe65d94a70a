import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { AUTUMN, autumn, builtFixture, startApp } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { launch, until } from '../support/processes.ts'
import { startSmtp } from '../support/smtp.ts'

const SECRET = 'kq83Hd02mZpx71LwRb5Tn9Vc4Ye6Ug0Aj2Sf8Xo1'

// Web processes only enqueue here, so every job crosses to an `autumn worker`.
let database, smtp, root, env, web, worker

async function startWorker(more = {}, ...args) {
  const started = launch(process.execPath, [AUTUMN, 'worker', ...args], {
    cwd: root,
    env: { ...env, ...more },
  })
  await started.waitFor(/The worker is running/)
  return started
}

const call = async (what, input) =>
  (await fetch(`${web.url}/${what}`, { method: 'POST', body: JSON.stringify(input) })).json()
const events = (kind, like = '%') =>
  sql(database.url, 'SELECT * FROM "Event" WHERE kind = $1 AND value LIKE $2 ORDER BY id', [
    kind,
    like,
  ])
const event = (kind, value) => until(async () => (await events(kind, value))[0], `${kind} ${value}`)
const open = (value) =>
  sql(database.url, `INSERT INTO "Event" (kind, value, pid) VALUES ('open', $1, 0)`, [value])
const actuator = async (url, name) =>
  (
    await fetch(`${url}/actuator/${name}`, { headers: { authorization: `Bearer ${SECRET}` } })
  ).json()

beforeAll(async () => {
  ;[database, smtp, root] = await Promise.all([startPostgres(), startSmtp(), builtFixture('jobs')])
  env = {
    ...smtp.env,
    HOST: '127.0.0.1',
    DATABASE_URL: database.url,
    AUTUMN_PROFILE: 'prod',
    AUTUMN_SECURITY__SECRET: SECRET,
    AUTUMN_ACTUATOR__TOKEN: SECRET,
    AUTUMN_SERVER__PUBLIC_URL: 'https://example.com',
    AUTUMN_SERVER__PRESTOP_GRACE_SECS: '0',
    AUTUMN_SERVER__SHUTDOWN_TIMEOUT_SECS: '120',
    AUTUMN_DATABASE__ACQUIRE_TIMEOUT_SECS: '60',
    AUTUMN_DATABASE__CONNECT_TIMEOUT_SECS: '60',
    AUTUMN_MAIL__RETRY_DELAY_SECS: '1',
    AUTUMN_JOBS__RUN_IN_WEB: 'false',
    AUTUMN_JOBS__POLL_INTERVAL_SECS: '0.1',
    AUTUMN_JOBS__DRAIN_TIMEOUT_SECS: '90',
  }
  expect(await autumn(root, ['migrate'], { env })).toMatchObject({ code: 0 })
  ;[web, worker] = await Promise.all([startApp(root, 'build', env), startWorker({}, '--port', '0')])
})

afterAll(async () => {
  await Promise.all([web?.stop('SIGKILL'), worker?.stop('SIGKILL'), smtp?.stop()])
  await database?.stop()
})

test('jobs and mail of a rolled-back transaction never run', async () => {
  expect(await call('transaction', { value: 'undone', commit: false })).toBe('Rolled back.')
  expect(await call('transaction', { value: 'done', commit: true })).toBe(null)
  expect(await event('recorded', 'done named')).toMatchObject({ pid: worker.child.pid })
  await event('recorded', 'done ambient')
  await smtp.waitFor('done@example.com')
  expect(JSON.stringify(await call('jobs', {}))).not.toContain('undone')
  expect(await events('recorded', 'undone%')).toEqual([])
  expect(smtp.offered).toEqual(['done@example.com'])
})

test('a worker renders async server components into a mail', async () => {
  await call('greet', 'grace@example.com')
  const mail = await smtp.waitFor('grace@example.com')
  expect(mail.html).toContain('<h1>Hello &lt;b&gt;Ada&lt;/b&gt; href=&quot;/x&quot;</h1>')
  expect(mail.text.trim()).toBe(
    'Hello <b>Ada</b> href="/x"\n\nGreetings so far: 0\n\nYour account <https://example.com/account?tab=1>',
  )
  expect(await call('client', 'grace@example.com')).toMatch(/client component .*Clock cannot be/)
})

test('mail sent while SMTP is down arrives after it returns', async () => {
  await smtp.stop()
  expect(await call('later', 'late@example.com')).toBe(null)
  const waiting = await until(
    async () => (await call('jobs', { name: 'autumn.mail', state: 'retrying' }))[0],
    'a failed attempt',
  )
  expect(waiting.error.message).toContain('SMTP at 127.0.0.1')
  expect(waiting.args).toEqual({ to: ['late@example.com'], subject: 'Hello Ada' })
  expect((await fetch(`${web.url}/ready`)).status).toBe(200)
  await smtp.restart()
  expect((await smtp.waitFor('late@example.com')).subject).toBe('Hello Ada')
})

test('a worker’s port serves the probes and the actuator, and no route', async () => {
  const url = `http://127.0.0.1:${/"port":(\d+)/.exec(worker.log())[1]}`
  expect((await fetch(`${url}/ready`)).status).toBe(200)
  expect((await fetch(`${url}/jobs`, { method: 'POST', body: '{}' })).status).toBe(404)
  expect(await actuator(url, 'jobs')).toMatchObject({
    worker: true,
    jobs: expect.arrayContaining([expect.objectContaining({ name: 'record', completed: 2 })]),
  })
  expect(await actuator(web.url, 'jobs')).toMatchObject({ worker: false })
})

test('on SIGTERM a worker finishes its job and takes no other', async () => {
  const id = await call('flow', 'drained')
  await event('waiting', 'drained')
  worker.child.kill('SIGTERM')
  await worker.waitFor(/Shutting down/)
  const [left] = await call('record', ['left'])
  await open('drained')
  expect(await worker.exited).toBe(0)
  expect(await call('job', id)).toMatchObject({ state: 'completed', attempts: 1 })
  expect(await call('job', left)).toMatchObject({ state: 'queued' })
})

test('1,000 jobs complete although a worker is killed, and steps resume', async () => {
  // A job carries the heartbeat of the process that enqueued it.
  const quick = { AUTUMN_JOBS__HEARTBEAT_TIMEOUT_SECS: '10' }
  await web.stop()
  const started = [
    startApp(root, 'build', { ...env, ...quick }),
    startWorker({ ...quick, HOLD: '1' }),
  ]
  const doomed = ([web, worker] = await Promise.all(started))[1]
  const id = await call('flow', 'resumed')
  await event('waiting', 'resumed')
  await call(
    'record',
    Array.from({ length: 1000 }, (_, index) => `bulk ${index}`),
  )
  const { value: held } = await event('held', 'bulk%')
  await doomed.stop('SIGKILL')
  await open('resumed')
  worker = await startWorker(quick)

  const done = `SELECT count(DISTINCT value)::int FROM "Event" WHERE kind = 'recorded' AND value LIKE 'bulk%'`
  await expect
    .poll(async () => (await sql(database.url, done))[0].count, { timeout: 200_000, interval: 300 })
    .toBe(1000)
  expect(await events('recorded', held)).toMatchObject([{ pid: worker.child.pid }])
  await expect.poll(async () => (await call('job', id)).state).toBe('completed')
  expect(await events('first', 'resumed')).toMatchObject([{ pid: doomed.child.pid }])
  expect(await events('second', 'resumed')).toMatchObject([{ pid: worker.child.pid }])
  expect((await call('job', id)).steps).toMatchObject([
    { name: 'first', attempt: 1 },
    { name: 'second', attempt: 2 },
  ])
}, 360_000)

test('three replicas run each tick once between them', async () => {
  const replica = () => startApp(root, 'build', { ...env, AUTUMN_JOBS__RUN_IN_WEB: 'true' })
  const replicas = await Promise.all([replica(), replica()])
  onTestFinished(() => Promise.all(replicas.map((each) => each.stop('SIGKILL'))))
  const pids = [worker, ...replicas].map(({ child }) => child.pid)
  const since = new Date().toISOString()
  const after = async (kind) => (await events(kind)).filter(({ value }) => value > since)

  // One replica is late for a tick that the others have long finished.
  replicas[0].child.kill('SIGSTOP')
  await until(async () => (await after('shared')).length >= 2, 'two ticks')
  replicas[0].child.kill('SIGCONT')
  await until(async () => (await after('shared')).length >= 5, 'five ticks')
  await expect
    .poll(async () => (await after('local')).map(({ pid }) => pid))
    .toEqual(expect.arrayContaining([...pids, web.child.pid]))

  const ticks = (await events('shared')).map(({ value }) => value)
  expect(ticks).toEqual([...new Set(ticks)])
  expect((await events('shared')).map(({ pid }) => pid)).not.toContain(web.child.pid)
  expect((await actuator(web.url, 'tasks')).tasks).toMatchObject([
    { name: 'local', every: '1s', per_replica: true },
    { name: 'shared', cron: '* * * * * *', timezone: 'UTC', last_tick: expect.any(String) },
  ])
})
