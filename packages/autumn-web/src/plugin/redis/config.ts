import { z } from 'zod'
import { configSection } from '../../core/config/section.ts'

function isRedisUrl(text: string): boolean {
  try {
    const { protocol, hostname, username, password } = new URL(text)
    decodeURIComponent(username + password)
    return /^rediss?:$/.test(protocol) && hostname !== ''
  } catch {
    return false
  }
}

const url = z.string().refine(isRedisUrl, {
  error:
    'Expected redis://:password@host:6379 or rediss://…, with any special character in the password percent-encoded',
})

export const redisSection = configSection({
  name: 'redis',
  schema: z.object({
    url: url.optional().describe('The Redis server of every feature that names none of its own.'),
    timeout_secs: z
      .number()
      .positive()
      .max(3600)
      .default(2)
      .describe('How long to wait for a connection or an answer.'),
  }),
  env: { url: 'REDIS_URL' },
})

/** A feature's `[<section>.redis]` table. */
export function redisTable(prefix: string) {
  return z
    .object({
      url: url.optional().describe('The Redis server. Default: `redis.url`.'),
      key_prefix: z
        .string()
        .default(prefix)
        .describe('Starts every key, so apps can share a server.'),
    })
    .prefault({})
}
