import type { SecurityConfig } from './config.ts'

type Csp = SecurityConfig['csp']

// Unquoted, `self` would name a host, and silently block the site's own files.
const KEYWORD =
  /^(self|none|strict-dynamic|report-sample|(wasm-)?unsafe-[a-z]+|sha(256|384|512)-.+)$/

/**
 * Development needs these for Vite's WebSocket, the worker with which Vite waits for a restart, and
 * React's `eval`, which rebuilds server stack traces.
 */
const DEVELOPMENT = {
  script_src: ["'unsafe-eval'"],
  connect_src: ['ws:', 'wss:'],
  worker_src: ['blob:'],
}

/** Where these allow the site's own files, they allow them at `server.asset_url` too. */
const LOADS_ASSETS = ['default', 'script', 'style', 'img', 'font', 'media', 'connect'].map(
  (kind) => `${kind}_src`,
)

export function directivesOf(config: Csp): Map<string, string[]> {
  const lists = Object.entries(config).filter(
    (entry): entry is [string, string[]] => Array.isArray(entry[1]) && entry[1].length > 0,
  )
  const quoted = (source: string): string => (KEYWORD.test(source) ? `'${source}'` : source)
  return new Map(lists.map(([name, sources]) => [name, sources.map(quoted)]))
}

/** The header's value for a response with this nonce, or with no inline script. */
export function createPolicy(
  config: Csp,
  dev: boolean,
  assetUrl?: string,
): (nonce: string | undefined) => string {
  const directives = directivesOf(config)
  function extend(name: string, more: string[]): void {
    const inherited = name === 'worker_src' ? directives.get('script_src') : undefined
    const present = directives.get(name) ?? inherited ?? directives.get('default_src')
    // Where nothing is restricted, naming a source would restrict it.
    if (present) directives.set(name, [...present.filter((one) => one !== "'none'"), ...more])
  }
  if (dev) for (const [name, more] of Object.entries(DEVELOPMENT).toReversed()) extend(name, more)
  if (assetUrl) {
    for (const name of LOADS_ASSETS)
      if (directives.get(name)?.includes("'self'"))
        extend(name, [new URL(assetUrl).href.replace(/\/*$/, '/')])
  }
  if (config.report_uri) directives.set('report_uri', [config.report_uri])
  const write = (): string =>
    [...directives].map(([name, list]) => `${name.replace('_', '-')} ${list.join(' ')}`).join('; ')

  const plain = write()
  // Browsers ignore 'unsafe-inline' beside a nonce.
  if (directives.get('script_src')?.includes("'unsafe-inline'")) return () => plain
  extend('script_src', ["'nonce-\0'"])
  const [before, after] = write().split('\0')
  return (nonce) => (nonce === undefined || after === undefined ? plain : before + nonce + after)
}
