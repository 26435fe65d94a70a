import { z } from 'zod'
import { configSection } from '../../plugin/index.ts'

const url = z
  .string()
  .refine(
    (text) => /^postgres(ql)?:\/\//.test(text) && URL.canParse(text.replace('@/', '@host/')),
    {
      error:
        'Expected postgres://user:password@host:5432/name, with any special character in the password percent-encoded',
    },
  )
const seconds = z.number().positive().max(86_400)

export const databaseSection = configSection({
  name: 'database',
  schema: z.object({
    primary_url: url.optional().describe('The database. Without it, an embedded one is started.'),
    replica_url: url.optional().describe('A streaming replica, which `db.$replica` reads.'),
    primary_pool_size: z.int().positive().default(10).describe('Connections to the primary.'),
    replica_pool_size: z.int().positive().default(5).describe('Connections to the replica.'),
    replica_fallback: z
      .enum(['fail_readiness', 'primary'])
      .default('fail_readiness')
      .describe('What happens while the replica is down or lacks a migration.'),
    auto_migrate_in_production: z
      .boolean()
      .default(false)
      .describe('Apply migrations at boot, rather than with `autumn migrate`.'),
    connect_timeout_secs: seconds.default(5).describe('Time to open a connection.'),
    acquire_timeout_secs: seconds.default(5).describe('Time to get a connection from the pool.'),
    statement_timeout_secs: z
      .number()
      .min(0)
      .max(86_400)
      .default(30)
      .describe('Time for one statement; 0 sets no limit. Migrations have none.'),
    transaction_timeout_secs: seconds.default(30).describe('Time for one transaction.'),
  }),
  profiles: { test: { connect_timeout_secs: 30, acquire_timeout_secs: 30 } },
  env: { primary_url: 'DATABASE_URL' },
  secrets: ['primary_url', 'replica_url'],
})
