import { z } from 'zod'
import { configSection, redisTable } from '../../plugin/index.ts'

const YEAR = 365 * 24 * 60 * 60

const source = z.string().regex(/^[!-+\--:<-~]+$/, 'Expected one source, with no space, ; or ,')
const sources = (directive: string, ...initial: string[]) =>
  z.array(source).default(initial).describe(`The sources of \`${directive}\`; none omits it.`)

const paths = z.array(
  z.string().regex(/^\/[^*?#]*(?:(?<=\/)\*)?$/, 'Expected a path such as "/webhooks"'),
)
const token = z.string().regex(/^[\w-]+$/, 'Expected one name')
const isOrigin = (text: string): boolean =>
  /^[a-z][a-z\d+.-]*:\/\/[^\s/?#*@]+\/?$/i.test(text) && URL.canParse(text)
const ORIGIN = 'Expected an origin such as "https://app.example.com", with no path or wildcard'

const csp = z.object({
  enabled: z.boolean().default(true).describe('Send a Content Security Policy.'),
  report_only: z.boolean().default(false).describe('Have violations reported but not blocked.'),
  default_src: sources('default-src', "'self'"),
  script_src: sources('script-src', "'self'"),
  style_src: sources('style-src', "'self'", "'unsafe-inline'"),
  img_src: sources('img-src', "'self'", 'data:', 'blob:', 'https:'),
  font_src: sources('font-src', "'self'", 'data:'),
  connect_src: sources('connect-src'),
  media_src: sources('media-src'),
  frame_src: sources('frame-src'),
  worker_src: sources('worker-src'),
  object_src: sources('object-src', "'none'"),
  base_uri: sources('base-uri', "'none'"),
  form_action: sources('form-action'),
  frame_ancestors: sources('frame-ancestors', "'none'"),
  report_uri: source.optional().describe('Where browsers post violations.'),
})

const headerValue = z.string().regex(/^[ -~]*$/, 'Expected one line of ASCII text')

const headers = z.object({
  hsts_max_age_secs: z
    .int()
    .min(0)
    .default(YEAR)
    .describe('How long browsers insist on HTTPS; 0 omits the header.'),
  hsts_include_subdomains: z.boolean().default(false).describe('Insist on it for subdomains too.'),
  referrer_policy: headerValue
    .default('strict-origin-when-cross-origin')
    .describe('`Referrer-Policy`; empty omits it.'),
  cross_origin_opener_policy: headerValue
    .default('same-origin-allow-popups')
    .describe('`Cross-Origin-Opener-Policy`; empty omits it.'),
  permissions_policy: headerValue.default('').describe('`Permissions-Policy`; empty omits it.'),
})

const csrf = z.object({
  enabled: z.boolean().default(true).describe('Refuse writes that another site has caused.'),
  exempt_paths: paths
    .default([])
    .describe('Paths, with all below them, whose handlers any site may post to.'),
})

const cors = z
  .object({
    allowed_origins: z
      .array(z.string().refine((text) => text === '*' || isOrigin(text), ORIGIN))
      .default([])
      .describe('Origins whose scripts may call the app, or `*`. None turns CORS off.'),
    paths: paths.default(['/']).describe('The paths, with all below them, that CORS applies to.'),
    allowed_methods: z
      .array(token)
      .default(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'])
      .describe('Methods that they may use.'),
    allowed_headers: z
      .array(token)
      .default(['Authorization', 'Content-Type'])
      .describe('Request headers that they may send.'),
    exposed_headers: z
      .array(token)
      .default(['Retry-After', 'X-Request-Id'])
      .describe('Response headers that they may read.'),
    allow_credentials: z.boolean().default(false).describe('Let them act as the signed-in user.'),
    max_age_secs: z.int().min(0).default(600).describe('How long browsers keep a preflight.'),
  })
  .refine((table) => !(table.allow_credentials && table.allowed_origins.includes('*')), {
    path: ['allow_credentials'],
    error: 'With the origin "*", every site could act as your users. List the origins instead',
  })

const rateLimit = z.object({
  backend: z
    .enum(['memory', 'redis'])
    .default('memory')
    .describe('Where `rateLimit` counts. In memory, each replica counts for itself.'),
  redis: redisTable('autumn:rate-limit'),
})

const local = { headers: { hsts_max_age_secs: 0 } }

export const securitySection = configSection({
  name: 'security',
  schema: z.object({
    secret: z
      .union([z.string(), z.array(z.string())])
      .optional()
      .describe('Signs and encrypts; 32 bytes or more. A list rotates, newest first.'),
    csp: csp.prefault({}),
    headers: headers.prefault({}),
    csrf: csrf.prefault({}),
    cors: cors.prefault({}),
    rate_limit: rateLimit.prefault({}),
  }),
  profiles: { dev: local, test: { ...local, csrf: { enabled: false } } },
  secrets: ['secret'],
})

export type SecurityConfig = z.output<typeof securitySection.schema>
