import { z } from 'zod'
import { configSection } from './section.ts'

const MiB = 1024 * 1024
const count = z.int().positive()

export const serverSection = configSection({
  name: 'server',
  schema: z.object({
    host: z.string().default('0.0.0.0').describe('Address to listen on.'),
    port: z
      .int()
      .min(0)
      .max(65535)
      .default(3000)
      .describe('Port to listen on; 0 picks a free one.'),
    public_url: z
      .url({ protocol: /^https?$/ })
      .optional()
      .describe('The origin that visitors see.'),
    trusted_proxies: z
      .array(z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]))
      .default([])
      .describe('Addresses and ranges whose `X-Forwarded-*` headers count.'),
    compression: z.boolean().default(true).describe('Compress dynamic responses.'),
    max_field_bytes: count.default(MiB).describe('Text in one form post or action call.'),
    max_fields: count.default(1000).describe('Fields and files in one form post.'),
    max_file_bytes: count.default(16 * MiB).describe('One uploaded file.'),
    max_request_bytes: count.default(32 * MiB).describe('One request body.'),
    keep_alive_timeout_secs: count.default(75).describe('Idle time before a connection is closed.'),
  }),
  profiles: { dev: { host: 'localhost' } },
  env: { port: 'PORT', host: 'HOST' },
})

export const logSection = configSection({
  name: 'log',
  schema: z.object({
    level: z
      .enum(['trace', 'debug', 'info', 'warn', 'error', 'silent'])
      .default('info')
      .describe('The lowest level written.'),
    format: z.enum(['pretty', 'json']).default('pretty').describe('Readable lines, or JSON lines.'),
  }),
  profiles: { test: { level: 'silent' }, prod: { format: 'json' } },
})

export type ServerConfig = z.output<typeof serverSection.schema>
export type LogConfig = z.output<typeof logSection.schema>
