import { z } from 'zod'
import { configSection, redisTable } from '../../plugin/index.ts'

const DAY = 24 * 60 * 60

export const sessionSection = configSection({
  name: 'session',
  schema: z.object({
    backend: z
      .enum(['cookie', 'memory', 'redis'])
      .default('cookie')
      .describe('Where session data is kept.'),
    max_age_secs: z
      .int()
      .positive()
      .max(400 * DAY)
      .default(14 * DAY)
      .describe('How long a session outlives its last renewal.'),
    cookie_name: z
      .string()
      .regex(/^[\w.-]{1,64}$/, 'Expected up to 64 letters, digits, dots, dashes or underscores')
      .default('autumn_session')
      .describe('The name of the session cookie.'),
    cookie_domain: z
      .string()
      .regex(/^\.?[a-z\d-]+(\.[a-z\d-]+)*$/i, 'Expected a domain such as example.com')
      .optional()
      .describe('Shares the cookie with this domain and its subdomains.'),
    same_site: z
      .enum(['lax', 'strict', 'none'])
      .default('lax')
      .describe('The `SameSite` attribute of the cookie.'),
    max_entries: z
      .int()
      .positive()
      .default(10_000)
      .describe('Sessions that the memory backend holds; the least recently used go first.'),
    allow_memory_in_production: z
      .boolean()
      .default(false)
      .describe('Silences the warning about the memory backend in production.'),
    redis: redisTable('autumn:sessions'),
  }),
})
