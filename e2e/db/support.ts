import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import '../../packages/autumn-web/src/features/db/index.ts'
import type { AppBuilder } from '../../packages/autumn-web/src/server/runtime/builder.ts'
import { boot } from '../../packages/autumn-web/src/server/runtime/boot.ts'

/** An app in this process, with the schema and migrations of `root` but none of its modules. */
export function bootApp(
  root: string,
  database: Record<string, unknown>,
  { profile = 'test', extend }: { profile?: string; extend?(app: AppBuilder): unknown } = {},
) {
  const overrides = {
    database: { connect_timeout_secs: 60, acquire_timeout_secs: 60, ...database },
    log: { level: 'silent' },
    security: { secret: SECRET },
  }
  const sources = { builder: undefined, folders: {} }
  return boot(sources, { root, role: 'test', defaultProfile: profile, env: {}, overrides, extend })
}

export const SECRET = 'e3b1c98f5a7d42069d1f7c3ab85e60f4c2d79a1b'

/** Limits that a stalled machine does not reach. */
export const PATIENT = {
  AUTUMN_DATABASE__CONNECT_TIMEOUT_SECS: '60',
  AUTUMN_DATABASE__ACQUIRE_TIMEOUT_SECS: '60',
}

export function send(url: string, method: string, body?: unknown) {
  return fetch(`${url}/api/posts`, { method, body: JSON.stringify(body) })
}

/** The process id of the server whose files are in `home`, while it has one on record. */
export function serverPid(home: string): number | undefined {
  const file = join(home, 'data/postmaster.pid')
  try {
    return existsSync(file) ? parseInt(readFileSync(file, 'utf8')) : undefined
  } catch {
    return undefined
  }
}
