import { createRequire } from 'node:module'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { db } from '../../packages/autumn-web/src/features/db/client/accessors.ts'
import { Prisma } from '../../packages/autumn-web/src/features/db/client/prisma.ts'
import {
  countJobs,
  discardJob,
  getJob,
  job,
  listJobs,
  PermanentError,
  retryJob,
  scheduled,
  step,
} from '../../packages/autumn-web/src/features/jobs/index.ts'
import {
  JOBS,
  QUEUE_SCHEMA,
  QUEUE_VERSION,
  STEPS,
  TASKS,
} from '../../packages/autumn-web/src/features/jobs/tables.ts'
import {
  describeTasks,
  runTick,
  tasksOf,
} from '../../packages/autumn-web/src/features/jobs/schedule/scheduler.ts'
import { prune } from '../../packages/autumn-web/src/features/jobs/queue/maintenance.ts'
import { mailer } from '../../packages/autumn-web/src/features/mail/index.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { until } from '../support/processes.ts'
import { startSmtp } from '../support/smtp.ts'
import { reaches, startJobs } from './support.ts'
import { defineContext } from '../../packages/autumn-web/src/core/app/define-context.ts'

let postgres
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres?.stop())
const query = (text, values) => sql(postgres.url, text, values)

const start = (exports, options) => startJobs(postgres.url, exports, options)
const idle = { role: 'command' }

test('arguments are checked, transformed once, and arrive as they were given', async () => {
  const handler = vi.fn()
  const args = z.object({ n: z.int().transform((n) => n + 1), rest: z.any() })
  const typed = job({ name: 'typed', args }, handler)
  const app = await start({ typed })
  const enqueue = (input) => app.run(() => typed.enqueue(input))
  const rest = [
    new Date(1),
    9007199254740993n,
    new Prisma.Decimal('12345678901234567.89'),
    new Map([['a', new Set([undefined])]]),
    new Uint8Array([0, 255]),
    Buffer.from('bytes'),
    "nul \0, half \ud83c, ' $1 \\",
  ]
  const id = await enqueue({ n: 1, rest })
  await reaches(app, id, 'completed')
  expect(handler.mock.calls).toEqual([
    [
      { n: 2, rest },
      { id, attempt: 1, signal: expect.anything() },
    ],
  ])

  await expect(enqueue({ n: '1', rest })).rejects.toThrow(/typed got invalid arguments. n: /)
  await expect(enqueue({ n: 1, rest: { f() {} } })).rejects.toThrow('cannot be stored at .rest.f')
  expect(await app.run(() => listJobs({ name: 'typed' }))).toHaveLength(1)
})

test('arguments that a newer schema refuses go straight to the dead letter', async () => {
  const old = job({ name: 'changed' }, () => {})
  const id = await (await start({ old }, idle)).run(() => old.enqueue('text'))
  const app = await start({ newer: job({ name: 'changed', args: z.int() }, () => {}) })
  expect(await reaches(app, id, 'failed')).toMatchObject({ attempts: 1, args: 'text' })
})

test('a job that is not exported, and a name used twice, are refused', async () => {
  const app = await start({})
  const stray = job({ name: 'stray' }, () => {})
  await expect(app.run(() => stray.enqueue())).rejects.toThrow('Export it from a file in app/jobs')
  const twin = job({ name: 'stray' }, () => {})
  await expect(start({ stray }, { extend: (b) => b.withJobs(twin) })).rejects.toThrow(
    'is used in app/jobs/all.ts and in withJobs()',
  )
})

test('a delay holds a job back, and a key admits one job until that has finished', async () => {
  const keyed = job({ name: 'keyed' }, () => {})
  const app = await start({ keyed })
  const enqueue = (options) => app.run(() => keyed.enqueue(undefined, options))
  const key = `\0${'long'.repeat(5000)}`
  const ids = await Promise.all([1, 2, 3].map(() => enqueue({ key, delay: '30d' })))
  const [id, ...others] = ids.filter(Boolean)
  expect(others).toEqual([])
  const at = new Date('2099-01-01T00:00:00Z')
  const dated = await enqueue({ delay: at })
  await reaches(app, await enqueue({ key: 'other', delay: '50ms' }), 'completed')
  expect(await app.run(() => getJob(dated))).toMatchObject({ state: 'delayed', runAt: at })
  const { runAt, createdAt } = await reaches(app, id, 'delayed')
  expect(Math.round((runAt - createdAt) / 86_400_000)).toBe(30)

  expect(await app.run(() => retryJob(id))).toBe(true)
  await reaches(app, id, 'completed')
  expect(await enqueue({ key })).toEqual(expect.any(String))
})

test('the wait before a retry doubles', async () => {
  const slow = job({ name: 'backoff', retryDelay: '5m' }, () => Promise.reject(new Error('No.')))
  const app = await start({ slow })
  const id = await app.run(() => slow.enqueue())
  for (const minutes of [5, 10, 20]) {
    const { runAt, startedAt } = await until(async () => {
      const found = await app.run(() => getJob(id))
      return found.state === 'retrying' && found.runAt > Date.now() + 60_000 && found
    }, 'a retry')
    expect((runAt - startedAt) / 60_000).toBeGreaterThanOrEqual(minutes)
    expect((runAt - startedAt) / 60_000).toBeLessThan(minutes * 2 + 1)
    await app.run(() => retryJob(id))
  }
})

test('out of retries a job is failed; retried by hand it resumes after its finished steps', async () => {
  let broken = true
  const charge = vi.fn(() => ({ at: new Date(5) }))
  const silent = vi.fn()
  const order = job({ name: 'order', retries: 1, retryDelay: 0 }, async () => {
    const { at } = await step('charge', charge)
    await step('nothing', silent)
    await step('ship', () => (broken ? Promise.reject(new TypeError('No \0 van.')) : at.getTime()))
  })
  const app = await start({ order })
  const id = await app.run(() => order.enqueue())
  const error = { name: 'TypeError', message: 'No \uFFFD van.' }
  expect(await reaches(app, id, 'failed')).toMatchObject({ attempts: 2, maxAttempts: 2, error })
  expect(await app.run(() => countJobs({ name: 'order' }))).toMatchObject({
    failed: 1,
    completed: 0,
  })

  broken = false
  expect(await app.run(() => retryJob(id))).toBe(true)
  expect(await reaches(app, id, 'completed')).toMatchObject({
    error: undefined,
    steps: [
      { name: 'charge', state: 'completed', attempt: 1, result: { at: new Date(5) } },
      { name: 'nothing', state: 'completed', attempt: 1 },
      { name: 'ship', state: 'failed', attempt: 1, error },
      { name: 'ship', state: 'failed', attempt: 2 },
      { name: 'ship', state: 'completed', attempt: 3, result: 5 },
    ],
  })
  expect([charge.mock.calls.length, silent.mock.calls.length]).toEqual([1, 1])
  expect(await app.run(() => retryJob(id))).toBe(false)
  expect(await app.run(() => discardJob(id))).toBe(true)
  expect(await app.run(() => getJob(id))).toBeUndefined()
  expect(await query(`SELECT FROM ${STEPS} WHERE job_id = $1`, [id])).toEqual([])
})

test('a permanent error and a repeated step name are not retried', async () => {
  const hopeless = job({ name: 'hopeless' }, async (twice) => {
    if (!twice) throw new PermanentError('Never.')
    for (const _ of [1, 2]) await step('same', () => {})
  })
  const app = await start({ hopeless })
  const failed = async (twice) =>
    reaches(app, await app.run(() => hopeless.enqueue(twice, { key: 'k' })), 'failed')
  const first = await failed(false)
  expect(first).toMatchObject({ attempts: 1, error: { message: 'Never.' } })
  expect((await failed(true)).error.message).toContain('"same" ran twice')

  await app.run(() => hopeless.enqueue(false, { key: 'k', delay: '1d' }))
  expect(await app.run(() => retryJob(first.id))).toBe(false)
  expect(await app.hooks.registry.doctorChecks.get('jobs')(app)).toMatchObject({ status: 'warn' })
})

test('a timeout fires the signal and fails the attempt, and no further step starts', async () => {
  const late = Promise.withResolvers()
  const stuck = job({ name: 'stuck', timeout: '200ms', retries: 0 }, async (_, { signal }) => {
    if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve))
    late.resolve(await step('late', () => 'ran').catch((error) => error.name))
  })
  const app = await start({ stuck })
  const { error } = await reaches(app, await app.run(() => stuck.enqueue()), 'failed')
  expect(error).toMatchObject({ name: 'TimeoutError', message: 'It took longer than 0.2 s.' })
  expect(await late.promise).toBe('TimeoutError')
})

test('a job keeps to its concurrency, and a backlog of one kind does not hold up another', async () => {
  const release = Promise.withResolvers()
  const narrow = job({ name: 'narrow', concurrency: 2 }, () => release.promise)
  const other = job({ name: 'other' }, () => {})
  const app = await start({ narrow, other })
  const ids = await app.run(() => Promise.all([1, 2, 3, 4, 5].map(() => narrow.enqueue())))
  await reaches(app, await app.run(() => other.enqueue()), 'completed')
  const counts = () => app.run(() => countJobs({ name: 'narrow' }))
  await expect.poll(counts).toMatchObject({ running: 2, queued: 3 })
  const [running] = await app.run(() => listJobs({ name: 'narrow', state: 'running' }))
  expect(await app.run(() => discardJob(running.id))).toBe(false)
  release.resolve()
  await expect.poll(counts).toMatchObject({ completed: 5 })

  const page = (offset) => app.run(() => listJobs({ name: 'narrow', limit: 3, offset }))
  const paged = [...(await page(0)), ...(await page(3))].map(({ id }) => id)
  expect(paged.toSorted()).toEqual(ids.toSorted())
  expect(await app.run(() => getJob("1' OR true"))).toBeUndefined()
})

test('a job that outlasts the drain is handed on, at no cost to its retries', async () => {
  const long = job(
    { name: 'long', retries: 0 },
    (_, { attempt }) => attempt > 1 || new Promise(() => {}),
  )
  const first = await start({ long }, { jobs: { drain_timeout_secs: 0 } })
  const id = await first.run(() => long.enqueue())
  await reaches(first, id, 'running')
  await first.stop()
  expect(await reaches(await start({ long }), id, 'completed')).toMatchObject({ attempts: 2 })
})

test('a step within a transaction is finished only if that commits, on one connection', async () => {
  const part = vi.fn()
  const atomic = job({ name: 'atomic', retryDelay: 0 }, (_, { attempt }) =>
    db.$transaction(async () => {
      await step('part', part)
      if (attempt === 1) await step('failing', () => Promise.reject(new Error('No.')))
    }),
  )
  const app = await start({ atomic }, { database: { primary_pool_size: 1 } })
  const id = await app.run(() =>
    db.$transaction(async () => (await getJob(await atomic.enqueue())).id),
  )
  expect((await reaches(app, id, 'completed')).steps).toMatchObject([
    { name: 'failing', attempt: 1 },
    { name: 'part', attempt: 2 },
  ])
  expect(part).toHaveBeenCalledTimes(2)
})

test('a step whose transaction was rolled back can run again in the same attempt', async () => {
  const again = job({ name: 'again', retries: 0 }, async () => {
    const undone = () => step('part', () => 1).then(() => Promise.reject(new Error('No.')))
    await db.$transaction(undone).catch(() => {})
    await db.$transaction(() => step('part', () => 2))
  })
  const app = await start({ again })
  const { steps } = await reaches(app, await app.run(() => again.enqueue()), 'completed')
  expect(steps).toMatchObject([{ name: 'part', result: 2 }])
})

test('the tables of an older pg-boss are upgraded, but not by a production web process', async () => {
  const require = createRequire(import.meta.resolve('../../packages/autumn-web/package.json'))
  const { getConstructionPlans, getRollbackPlans } = require('pg-boss')
  const url = await postgres.createDatabase()
  await sql(url, getConstructionPlans(QUEUE_SCHEMA))
  for (let back = 0; back < 6; back++)
    await sql(url, getRollbackPlans(QUEUE_SCHEMA, QUEUE_VERSION - back))
  const later = job({ name: 'later' }, () => {})
  const env = { DATABASE_URL: url }
  const app = await start({ later }, { env, database: { auto_migrate_in_production: false } })
  await expect(app.run(() => later.enqueue())).rejects.toThrow('Run: autumn migrate')
  await start({ later }, { env, ...idle })
  await reaches(app, await app.run(() => later.enqueue()), 'completed')
})

test('old completed jobs are deleted with their steps, and failed ones stay', async () => {
  const aged = job({ name: 'aged', retries: 0 }, async (fails) => {
    await step('one', () => 1)
    if (fails) throw new Error('No.')
  })
  const app = await start({ aged })
  const [old, fresh, failed] = await app.run(() =>
    Promise.all([false, false, true].map((fails) => aged.enqueue(fails))),
  )
  await expect
    .poll(() => app.run(() => countJobs({ name: 'aged' })))
    .toMatchObject({ completed: 2, failed: 1 })
  const age = `UPDATE ${JOBS} SET completed_on = now() - interval '8 days' WHERE id = ANY($1)`
  await query(age, [[old, failed]])
  await prune(app)
  const left = await app.run(() => listJobs({ name: 'aged' }))
  expect(left.map(({ id }) => id).toSorted()).toEqual([fresh, failed].toSorted())
  expect(await query(`SELECT FROM ${STEPS} WHERE job_id = $1`, [old])).toEqual([])
})

test('each attempt is a root span, and is counted', async () => {
  const traced = job({ name: 'traced' }, () => step('part', () => {}))
  const app = await start({ traced })
  const trace = vi.spyOn(app, 'trace')
  const id = await app.run(() => traced.enqueue())
  await reaches(app, id, 'completed')
  const spans = trace.mock.calls.filter(([name]) => name.startsWith('job'))
  expect(spans.map(([name, options]) => [name, options])).toEqual([
    ['job.enqueue', { attributes: { job: 'traced' } }],
    ['job', { root: true, attributes: { job: 'traced', job_id: id, attempt: 1 } }],
    ['job.step', { attributes: { step: 'part' } }],
  ])
  expect(app.metrics.all.get('autumn_job_attempts_total').read()).toEqual([
    { labels: ['traced', 'completed'], value: 1 },
  ])
})

test('queued mail retries a deferred recipient alone, gives up on a refused one, and drops its body', async () => {
  const smtp = await startSmtp()
  onTestFinished(smtp.stop)
  smtp.refuse.set('gone@example.com', 550).set('full@example.com', 452)
  const app = await start({}, { env: smtp.env })
  const to = ['ada@example.com', 'gone@example.com', 'full@example.com']
  await app.run(() => mailer.deliverLater({ to, subject: 'Reset', text: 'a secret link' }))
  const only = (state) =>
    until(async () => (await app.run(() => listJobs({ name: 'autumn.mail', state })))[0], state)
  expect(await only('failed')).toMatchObject({ attempts: 1, args: { to: ['gone@example.com'] } })
  const { id } = await only('retrying')
  smtp.refuse.delete('full@example.com')
  await app.run(() => retryJob(id))
  await reaches(app, id, 'completed')
  await expect
    .poll(() => app.run(() => countJobs({ name: 'autumn.mail' })))
    .toMatchObject({ completed: 2 })
  expect(smtp.received.map(({ recipients }) => recipients)).toEqual([[to[0]], [to[2]]])
  const bodies = `SELECT state FROM ${JOBS} WHERE data::text LIKE '%a secret link%'`
  expect(await query(bodies)).toEqual([{ state: 'failed' }])
})

test('a queued mail and its retry for one recipient keep the context of the call', async () => {
  const smtp = await startSmtp()
  onTestFinished(smtp.stop)
  smtp.refuse.set('gone@example.com', 550)
  const language = defineContext('language', { carry: true })
  const failed = []
  const extend = (builder) =>
    builder.onError((_, { job }) => failed.push([job.name, language.get()]))
  const app = await start({}, { env: smtp.env, extend })
  await app.run(() => {
    language.set('de')
    const queuing = mailer.deliverLater({
      to: ['ada@example.com', 'gone@example.com'],
      subject: 'Hallo',
      text: '',
    })
    language.set('en')
    return queuing
  })
  await expect.poll(() => failed).toEqual([['autumn.mail', 'de']])
})

test('a job whose context cannot be read fails for good, and does not run', async () => {
  let ran = false
  const guarded = job({ name: 'guarded' }, () => (ran = true))
  const idling = await start({ guarded }, idle)
  const id = await idling.run(() => guarded.enqueue())
  await query(`UPDATE ${JOBS} SET data = data || '{"context": "[damaged"}' WHERE id = '${id}'`)
  const { error } = await reaches(await start({ guarded }), id, 'failed')
  expect([error.message, ran]).toEqual(['The context of this job cannot be read.', false])
})

describe('schedules', () => {
  // These apps follow no clock, so the test decides when each replica comes to a tick.
  const replicas = (task, count) =>
    Promise.all(Array.from({ length: count }, () => start({ task }, idle)))
  const tick = (app, second) => app.run(() => runTick(app, tasksOf(app)[0], second * 1000))
  const seconds = (handler) => handler.mock.calls.map(([context]) => context.tick / 1000)

  test('three replicas and five ticks make five runs, with a 1 ms task and a late replica', async () => {
    const handler = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 1)))
    const [a, b, late] = await replicas(scheduled({ name: 'five', every: 1 }, handler), 3)
    for (const second of [1, 2, 3, 4, 5]) {
      await Promise.all([tick(a, second), tick(b, second)])
      await tick(late, second - 1)
      await tick(late, second)
    }
    expect(seconds(handler)).toEqual([1, 2, 3, 4, 5])
  })

  test('a run is not overlapped, unless its replica has fallen silent', async () => {
    const release = Promise.withResolvers()
    const handler = vi.fn(({ tick }) => tick.getTime() === 1000 && release.promise)
    const [a, b] = await replicas(scheduled({ name: 'single', every: 1 }, handler), 2)
    const first = tick(a, 1)
    await expect.poll(() => seconds(handler)).toEqual([1])
    await Promise.all([tick(a, 2), tick(b, 2)])
    expect(seconds(handler)).toEqual([1])
    await query(`UPDATE ${TASKS} SET running_until = now() WHERE name = 'single'`)
    await tick(b, 3)
    release.resolve()
    await first
    expect(seconds(handler)).toEqual([1, 3])
  })

  test('a failed run is a root span, is reported, and does not stop the next', async () => {
    const handler = vi.fn().mockRejectedValueOnce(new Error('No.'))
    const [app] = await replicas(scheduled({ name: 'failing', every: 1 }, handler), 1)
    const trace = vi.spyOn(app, 'trace')
    await tick(app, 1)
    const span = { root: true, attributes: { task: 'failing' } }
    expect(trace).toHaveBeenCalledWith('scheduled_task', span, expect.anything())
    expect((await describeTasks(app)).tasks).toMatchObject([
      { runs: 1, failures: 1, last_error: 'No.' },
    ])
    await tick(app, 2)
    expect((await describeTasks(app)).tasks).toMatchObject([
      { runs: 2, failures: 1, last_error: null },
    ])
  })

  test('catchUp runs the latest tick that was missed', async () => {
    const handler = vi.fn()
    const task = scheduled({ name: 'yearly', cron: '0 0 1 1 *', catchUp: true }, handler)
    await tick((await replicas(task, 1))[0], 0)
    await start({ task })
    const newYear = Date.UTC(new Date().getUTCFullYear()) / 1000
    await expect.poll(() => seconds(handler)).toEqual([0, newYear])
  })

  test('a schedule per replica needs no database', async () => {
    const handler = vi.fn()
    const task = scheduled({ name: 'local', every: '20ms', perReplica: true }, handler)
    await start({ task }, { env: { DATABASE_URL: undefined } })
    await expect.poll(() => handler.mock.calls.length).toBeGreaterThan(2)
  })

  test('jobs and shared schedules stop a production boot that has no database', async () => {
    const env = { DATABASE_URL: undefined }
    for (const work of [job({ name: 'j' }, () => {}), scheduled({ name: 's', every: 1 }, () => {})])
      await expect(start({ work }, { env })).rejects.toThrow('DATABASE_URL')
  })
})

test('while the database is down enqueue fails, and afterwards the worker goes on', async () => {
  const release = Promise.withResolvers()
  const sturdy = job({ name: 'sturdy' }, () => release.promise)
  const app = await start({ sturdy })
  const warn = vi.spyOn(app.log.named('jobs'), 'warn')
  const id = await app.run(() => sturdy.enqueue())
  await reaches(app, id, 'running')
  await postgres.kill()
  release.resolve()
  await expect(app.run(() => sturdy.enqueue())).rejects.toThrow()
  await expect.poll(() => warn.mock.calls.length).toBe(1)
  const { check } = app.hooks.registry.healthChecks.get('jobs')
  await expect(check(app)).rejects.toThrow()
  await postgres.restart()
  await reaches(app, id, 'completed')
  await expect(check(app)).resolves.toBeUndefined()
  await reaches(app, await app.run(() => sturdy.enqueue()), 'completed')
})
