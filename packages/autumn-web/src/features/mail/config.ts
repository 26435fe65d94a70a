import { z } from 'zod'
import { configSection } from '../../plugin/index.ts'

export const MAILERS_FOLDER = 'app/mailers'

const count = z.int().positive()

export const mailSection = configSection({
  name: 'mail',
  schema: z.object({
    transport: z
      .enum(['log', 'file', 'smtp', 'memory'])
      .default('log')
      .describe('Where mail goes; `memory` keeps it for a test to read.'),
    from: z.string().optional().describe('The sender of mail that names none.'),
    reply_to: z.string().optional().describe('The reply address of mail that names none.'),
    file_dir: z.string().default('.autumn/mail').describe('Where `file` writes its .eml files.'),
    retries: z
      .int()
      .min(0)
      .default(40)
      .describe('Further attempts of `deliverLater` after a temporary failure.'),
    retry_delay_secs: count
      .default(2)
      .describe('The wait before the first retry. It doubles each time, up to an hour.'),
    allow_log_in_production: z
      .boolean()
      .default(false)
      .describe('Accept a transport that delivers nothing in production.'),
    allow_in_process_deliver_later_in_production: z
      .boolean()
      .default(false)
      .describe('Without a database, let `deliverLater` keep mail in memory; a restart loses it.'),
    smtp: z
      .object({
        host: z.string().optional().describe('The mail server.'),
        port: count.max(65535).optional().describe('Default: 465 with `tls = "tls"`, else 587.'),
        username: z.string().optional().describe('The account to sign in as.'),
        password_env: z
          .string()
          .optional()
          .describe('The name of the environment variable that holds the password.'),
        tls: z
          .enum(['starttls', 'tls', 'none'])
          .default('starttls')
          .describe('A required upgrade, TLS from the first byte, or plain text.'),
        ca_file: z.string().optional().describe('A PEM file of the authorities to trust.'),
        timeout_secs: count.default(30).describe('The wait for a connection, or for a reply.'),
      })
      .prefault({}),
  }),
  profiles: { test: { transport: 'memory' } },
})
