import type { App } from '../../app/app.ts'
import type { Incoming, Reply } from '../../http/incoming.ts'

/** The setting that a refusal is due to. */
export type Reason = 'max_in_flight' | 'max_delay_secs'

/**
 * This many refusals take about a seventh of a core. Clients that ask again at once would take all
 * of it, so beyond this rate refusals wait.
 */
const PER_SECOND = 4000
const MAX_HELD = 5 * PER_SECOND
const WARN_MS = 10_000

const DETAIL =
  'The server is too busy to take this request, so nothing was done. Try again shortly.'
const PROBLEM = Buffer.from(
  JSON.stringify({
    type: 'about:blank',
    title: 'Service Unavailable',
    status: 503,
    detail: DETAIL,
    code: 'overloaded',
  }),
)
// Fixed text: rendering the app's own error page is the kind of work that there is no time for.
const PAGE = Buffer.from(
  '<!DOCTYPE html><html lang="en"><meta charset="utf-8">' +
    '<meta name="viewport" content="width=device-width, initial-scale=1"><title>The site is busy</title>' +
    '<body style="font:1rem/1.5 system-ui,sans-serif;max-width:48rem;margin:2rem auto;padding:0 1rem">' +
    '<style>a:not(:focus){position:absolute;clip-path:inset(50%)}</style>' +
    '<a href="#main">Skip to main content</a><main id="main" tabindex="-1">' +
    '<h1>The site is busy</h1><p>Wait a moment, then reload this page. ' +
    'If you were sending a form, nothing was saved, and reloading sends it again.</p></main></html>',
)

function busy({ headers }: Incoming): Reply {
  const html = headers.accept?.includes('text/html')
  return {
    status: 503,
    headers: {
      'content-type': html ? 'text/html; charset=utf-8' : 'application/problem+json',
      'cache-control': 'no-store',
      'retry-after': '1',
    },
    body: html ? PAGE : PROBLEM,
  }
}

export type Refuse = (incoming: Incoming, reason: Reason, send: (reply: Reply) => void) => void

/** Answers 503. Refusals are counted, and logged as one line, since there can be thousands a second. */
export function createRefusals(app: App): Refuse {
  const log = app.log.named('http')
  const count = app.metrics.counter(
    'autumn_requests_shed_total',
    'Requests refused because the server was overloaded.',
    ['limit'],
  )
  const held: (() => void)[] = []
  let allowance = PER_SECOND
  let filledAt = 0
  let warnedAt = -Infinity
  let timer: NodeJS.Timeout | undefined

  function flush(): void {
    const now = performance.now()
    allowance = Math.min(PER_SECOND, allowance + ((now - filledAt) / 1000) * PER_SECOND)
    filledAt = now
    const due = Math.min(Math.floor(allowance), held.length)
    allowance -= due
    for (const send of held.splice(0, due)) send()
    if (held.length > 0) timer ??= setTimeout(() => ((timer = undefined), flush()), 2)
  }

  return (incoming, reason, send) => {
    count([reason])
    if (performance.now() - warnedAt > WARN_MS) {
      warnedAt = performance.now()
      log.warn(`The server is overloaded, and answers 503 to requests beyond server.${reason}.`)
    }
    const answer = (): void => send(busy(incoming))
    // Clients that leave free their connections, but not their places here.
    if (held.length >= MAX_HELD) return answer()
    held.push(answer)
    if (!timer) flush()
  }
}
