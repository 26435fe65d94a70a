import { randomBytes } from 'node:crypto'
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  type App,
  defineService,
  type Diagnosis,
  type ReplicaDiagnosis,
  SetupError,
} from '../../plugin/index.ts'
import { securitySection } from './config.ts'

const MIN_BYTES = 32
const FILE = '.autumn/secret'
const FIX =
  'Set security.secret (AUTUMN_SECURITY__SECRET) to the output of `openssl rand -hex 32`, ' +
  'the same on every replica.'

const generate = (): string => randomBytes(MIN_BYTES).toString('hex')
const longEnough = (secret: string): boolean => Buffer.byteLength(secret) >= MIN_BYTES

function configured(app: App): string[] {
  const { secret } = app.section(securitySection)
  if (typeof secret !== 'string') return secret ?? []
  // A variable holds a list with commas, but a single secret may have a comma in it too.
  const parts = secret.split(',').map((part) => part.trim())
  return parts.every(longEnough) ? parts : [secret].filter(Boolean)
}

/**
 * The first setting that names an external server, which suggests that the app has several
 * machines.
 */
function sharedService({ config }: App): string | undefined {
  const { database, redis } = config.values
  if (database?.primary_url) return 'database.primary_url'
  if (redis?.url) return 'redis.url'
  const tables = { ...config.values, 'security.rate_limit': config.values.security?.rate_limit }
  const named = Object.entries(tables).find(
    ([, table]) => (table as { redis?: { url?: string } } | undefined)?.redis?.url,
  )
  return named && `${named[0]}.redis.url`
}

/** What is wrong with the secret, under this profile's rules. */
function problemOf(app: App): string | undefined {
  if (!app.deployed) return undefined
  const secrets = configured(app)
  const short = secrets.findIndex((secret) => !longEnough(secret))
  if (short >= 0) {
    const which = secrets.length > 1 ? `Entry ${short + 1} of security.secret` : 'security.secret'
    return `${which} has ${Buffer.byteLength(secrets[short]!)} bytes, and needs ${MIN_BYTES} or more.`
  }
  if (secrets.length > 0) return undefined
  if (app.mode === 'prod') return `The ${app.config.profile} profile needs security.secret.`
  const shared = sharedService(app)
  return shared && `With ${shared} set, a secret kept on this machine is not enough.`
}

function create(file: string): void {
  const temporary = `${file}.${randomBytes(6).toString('hex')}`
  mkdirSync(dirname(file), { recursive: true })
  const content = [`${generate()}\n`, { mode: 0o600, flag: 'wx' }] as const
  writeFileSync(temporary, ...content)
  try {
    // A hard link fails if the name is taken, so processes that start together agree on one secret.
    linkSync(temporary, file)
  } catch {
    // Some mounted volumes do not support hard links.
    if (!existsSync(file)) writeFileSync(file, ...content)
  } finally {
    rmSync(temporary)
  }
}

function kept(app: App): string {
  const file = join(app.root, FILE)
  let secret: string
  try {
    if (!existsSync(file)) create(file)
    secret = readFileSync(file, 'utf8').trim()
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    throw new SetupError(`A secret cannot be kept in ${file} (${code}). ${FIX}`, { cause })
  }
  if (longEnough(secret)) return secret
  throw new SetupError(
    `${file} is damaged. Delete it to get a new secret, which ends all sessions.`,
  )
}

/** The app's secrets, newest first. */
export const secretsOf: (app: App) => string[] = defineService('security.secrets', (app) => {
  const problem = problemOf(app)
  if (problem) throw new SetupError(`${problem} ${FIX}`)
  const secrets = configured(app)
  if (secrets.length > 0) return secrets
  return [app.mode === 'test' ? generate() : kept(app)]
})

/** Throws as `secretsOf` would, but creates no secret. */
export function checkSecret(app: App): void {
  if (problemOf(app) || existsSync(join(app.root, FILE))) secretsOf(app)
}

export function diagnoseSecret(app: App): Diagnosis {
  const problem = problemOf(app)
  if (problem) return { status: 'fail', message: problem, fix: FIX }
  if (configured(app).length > 0) return { status: 'pass', message: 'security.secret is set.' }
  const message = `The secret is generated, and kept in ${FILE}.`
  return app.mode === 'standalone'
    ? { status: 'warn', message, fix: FIX }
    : { status: 'pass', message }
}

export function checkSharedSecret(app: App): ReplicaDiagnosis | undefined {
  if (configured(app).length > 0) return undefined
  const unshared = { keptIn: 'machine', setting: 'security.secret' } as const
  return { status: 'fail', message: 'Each replica would make its own secret.', fix: FIX, unshared }
}
