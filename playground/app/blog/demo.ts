import type { App } from 'autumn-web'
import { db } from 'autumn-web/db'
import { randomBytes } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import seed, { EDITOR } from '../../prisma/seed.ts'
import { setPassword } from '../auth/users.ts'

export interface Demo {
  login?: { email: string; password: string }
}

/**
 * Seeds an empty development database, and says how to sign in. The password is drawn at random,
 * since `node server` opens the same embedded database.
 */
export async function prepareDemo(app: App): Promise<void> {
  if (app.mode !== 'dev') return
  const file = join(app.root, '.autumn/demo-password')
  const empty = (await db.user.count()) === 0
  if (empty) await seed()
  const editor = await db.user.findUnique({ where: { email: EDITOR } })
  if (!editor) return
  if (empty || !existsSync(file)) {
    const password = randomBytes(9).toString('base64url')
    await setPassword(editor.id, password)
    writeFileSync(file, password, { mode: 0o600 })
  }
  app.extension<Demo>('demo')!.login = { email: EDITOR, password: readFileSync(file, 'utf8') }
}
