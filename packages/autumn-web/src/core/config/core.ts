import { z } from 'zod'
import { configSection } from './section.ts'

const MiB = 1024 * 1024
const count = z.int().positive()
// A day at most, which also keeps it within what a timer can hold.
const seconds = z.number().min(0).max(86_400)

const ASSET_URL = 'Expected an address such as "https://cdn.example/shop", with no query'
const HOST =
  'Expected a host such as "example.org" or "*.example.com", in ASCII and with no scheme or port'

export const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'silent'] as const
export type LogLevel = (typeof LOG_LEVELS)[number]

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
    public_hosts: z
      .array(z.string().regex(/^(\*\.)*[a-z\d_-]+(\.[a-z\d_-]+)*$/i, HOST))
      .default([])
      .describe('Further hosts that serve the app beside `public_url`, such as `*.example.com`.'),
    trusted_proxies: z
      .array(z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]))
      .default([])
      .describe('Addresses and ranges whose `X-Forwarded-*` headers count.'),
    asset_url: z
      .url({ protocol: /^https?$/, error: ASSET_URL, abort: true })
      .regex(/^[^\s?#@;,'"<>\\]+$/, ASSET_URL)
      .optional()
      .describe('A CDN or bucket from which pages load the build’s hashed files.'),
    asset_folder: z
      .string()
      .min(1)
      .optional()
      .describe('A folder through which replicas share those files. Default: the database.'),
    keep_assets_days: z
      .number()
      .min(0)
      .max(3650)
      .default(7)
      .describe('How long a build’s shared files outlive its last replica; 0 shares none.'),
    compression: z.boolean().default(true).describe('Compress dynamic responses.'),
    max_field_bytes: count.default(MiB).describe('Text in one form post or action call.'),
    max_fields: count.default(1000).describe('Fields and files in one form post.'),
    max_file_bytes: count.default(16 * MiB).describe('One uploaded file.'),
    max_request_bytes: count.default(32 * MiB).describe('One request body.'),
    max_items: count
      .default(50_000)
      .describe('Values in one action call, and fields in a handler’s `request.formData()`.'),
    max_depth: count.max(1000).default(64).describe('Levels of nesting in an action’s input.'),
    max_name_length: count
      .default(512)
      .describe('A field’s name in an action’s input, with the names that it is nested in.'),
    max_errors: count.default(100).describe('Field errors that an action’s schema reports.'),
    max_json_values: count.default(1_000_000).describe('Values that `request.json()` reads.'),
    max_temp_bytes: count
      .default(4096 * MiB)
      .describe('Uploads that one process holds in temporary files.'),
    keep_alive_timeout_secs: seconds
      .positive()
      .default(75)
      .describe('Idle time before a connection is closed.'),
    headers_timeout_secs: seconds
      .positive()
      .default(30)
      .describe('Time for a client to send its headers.'),
    request_timeout_secs: seconds
      .positive()
      .default(300)
      .describe('Time for a client to send its whole request.'),
    page_timeout_secs: seconds
      .default(45)
      .describe('Time until a page’s first byte; 0 sets no limit.'),
    send_timeout_secs: seconds
      .default(60)
      .describe('Time that a client may read nothing of a response; 0 sets no limit.'),
    max_in_flight: z
      .int()
      .min(0)
      .default(1024)
      .describe('Requests that one process works on at once; 0 sets no limit.'),
    max_delay_secs: seconds
      .default(1)
      .describe('How long a request may wait for a busy event loop; 0 sets no limit.'),
    prestop_grace_secs: seconds
      .default(0)
      .describe('After SIGTERM, time to go on serving while `/ready` fails.'),
    shutdown_timeout_secs: seconds
      .default(30)
      .describe('Time for requests and stop hooks to finish.'),
    workers: z
      .union([count.max(1024), z.literal('auto')])
      .default(1)
      .describe('Processes that share the port; `auto` is one per core.'),
    worker_timeout_secs: seconds
      .default(30)
      .describe('Silence after which a worker counts as hung, and is replaced; 0 sets no limit.'),
  }),
  profiles: {
    // A page may be waiting at a breakpoint.
    dev: { host: 'localhost', page_timeout_secs: 0 },
    prod: { prestop_grace_secs: 5 },
  },
  env: { port: 'PORT', host: 'HOST' },
})

export const logSection = configSection({
  name: 'log',
  schema: z.object({
    level: z.enum(LOG_LEVELS).default('info').describe('The lowest level written.'),
    levels: z
      .record(z.string(), z.enum(LOG_LEVELS))
      .default({})
      .describe('Levels by logger name, such as `{ http = "warn" }`.'),
    format: z.enum(['pretty', 'json']).default('pretty').describe('Readable lines, or JSON lines.'),
  }),
  profiles: { test: { level: 'silent' }, prod: { format: 'json' } },
})

export type ServerConfig = z.output<typeof serverSection.schema>
export type LogConfig = z.output<typeof logSection.schema>
