// Each JSON file here holds data as that release wrote it. Never edit one: add the next.
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { scope } from '../../packages/autumn-web/src/core/app/scope.ts'
import { Exchange } from '../../packages/autumn-web/src/core/app/exchange.ts'
import {
  auth,
  currentUser,
  verifyPassword,
} from '../../packages/autumn-web/src/features/auth/index.ts'
import { Prisma } from '../../packages/autumn-web/src/features/db/client/prisma.ts'
import { decode } from '../../packages/autumn-web/src/features/jobs/codec.ts'
import { session } from '../../packages/autumn-web/src/features/session/index.ts'
import { storage } from '../../packages/autumn-web/src/features/storage/index.ts'
import { serveSigned } from '../../packages/autumn-web/src/features/storage/urls.ts'
import { runningApp } from '../services/boot.ts'
import { writeFiles } from '../support/apps.ts'

const KEY = 'notes/å.txt'
const releases = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.json'))

describe.each(releases)('from %s', (name) => {
  const stored = JSON.parse(readFileSync(join(import.meta.dirname, name), 'utf8'))

  async function inRequest(target, run) {
    vi.setSystemTime(stored.writtenAt)
    onTestFinished(() => void vi.useRealTimers())
    const root = mkdtempSync(join(process.env.E2E_FOLDER, 'formats-'))
    writeFiles(root, stored.files)
    const app = await runningApp({
      overrides: { security: { secret: stored.secret }, storage: { local: { root } } },
      extend: (builder) =>
        builder.plugin(auth({ findUser: (id) => ({ id, passwordHash: stored.passwordHash }) })),
    })
    const headers = { cookie: `autumn_session=${stored.cookie}` }
    const incoming = { method: 'GET', target, headers, peer: '', secure: false, body: null }
    await scope.run(new Exchange(app, incoming), run)
  }

  test('a password still matches its hash', async () => {
    expect(await verifyPassword('påsk', stored.passwordHash)).toBe(true)
  })

  test('a session cookie keeps its data and its login', () =>
    inRequest('/', async () => {
      expect((await session()).get('theme')).toBe('dark')
      expect(await currentUser()).toEqual({ id: '7' })
    }))

  test('a local file opens, also by its signed URL', () =>
    inRequest(stored.url, async () => {
      expect(await storage.head(KEY)).toMatchObject({ size: 7, filename: 'oak.txt' })
      const response = await serveSigned(undefined, { params: { key: KEY } })
      expect(await response.text()).toBe('Acorns.')
    }))

  test('a job’s arguments keep their types', () => {
    expect(decode(stored.jobArguments)).toEqual({
      at: new Date(0),
      id: 9007199254740993n,
      price: new Prisma.Decimal('12345678901234567.89'),
      bytes: Buffer.from('oak'),
      tags: new Set(['a']),
    })
  })
})
