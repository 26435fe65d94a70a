import pg from 'pg'
import { SetupError } from '../../../plugin/index.ts'

export const quote: (identifier: string) => string = pg.escapeIdentifier

/** Splits a database URL. `URL` cannot be used, since the host may be missing. */
const URL_PARTS =
  /^(?<scheme>\w+:\/\/)(?:[^/?]*@)?(?<host>[^/?]*)(?:\/(?<name>[^?]*))?(?<query>\?.*)?$/

/** Host, port and name, without credentials. */
export function describeUrl(url: string): string {
  const { host = '', name = '' } = URL_PARTS.exec(url)?.groups ?? {}
  return `${host}/${name}`
}

export function withDatabase(url: string, name: string): string {
  return url.replace(/^(\w+:\/\/[^/?]*)[^?]*/, (_, server) => `${server}/${name}`)
}

/** Prisma's `?schema=`. */
export function schemaOf(url: string): string | undefined {
  return new URLSearchParams(URL_PARTS.exec(url)?.groups?.query).get('schema') ?? undefined
}

export function clientConfig(url: string): pg.ClientConfig {
  const schema = schemaOf(url)
  const path = schema && schema !== 'public' ? quote(schema).replaceAll(/[\\ ]/g, '\\$&') : ''
  return {
    connectionString: url,
    fallback_application_name: 'autumn',
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // Prisma reads and writes `timestamptz` as if the session were in UTC.
    options: `-c TimeZone=UTC${path && ` -c search_path=${path}`}`,
  }
}

/**
 * An error's message. A refused connection to a host with several addresses throws an
 * `AggregateError`, whose own message is empty. Features cannot import core's `reasonOf`.
 */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}

/** A connection outside any pool, with no limit on its statements. */
async function openClient(url: string, config?: pg.ClientConfig): Promise<pg.Client> {
  const client = new pg.Client({ ...clientConfig(url), connectionTimeoutMillis: 30_000, ...config })
  // The running statement fails too, and reports the error.
  client.on('error', () => {})
  try {
    await client.connect()
    return client
  } catch (cause) {
    const message = `Cannot connect to the database at ${describeUrl(url)}: ${reasonOf(cause)}`
    throw new SetupError(message, { cause })
  }
}

export async function withClient<T>(
  url: string,
  use: (client: pg.Client) => Promise<T>,
  config?: pg.ClientConfig,
): Promise<T> {
  const client = await openClient(url, config)
  try {
    return await use(client)
  } finally {
    await client.end()
  }
}

export const sqlState = (error: unknown): string | undefined =>
  (error as { code?: string } | undefined)?.code
