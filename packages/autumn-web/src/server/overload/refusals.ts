import type { Socket } from 'node:net'
import type { App } from '../../core/app/app.ts'
import type { Incoming, Reply } from '../../core/http/incoming.ts'

/** The setting that a refusal is due to. */
export type Reason = 'max_in_flight' | 'max_delay_secs'

/**
 * This many refusals take about a tenth of a core. Clients that ask again at once would take all of
 * it, so beyond this rate they are slowed down.
 */
const PER_SECOND = 2000
/** A refusal costs this many times as much when the client connects anew for each request. */
const RECONNECT_COST = 4
/**
 * Refusals may exceed the rate by this many milliseconds' worth before any client is slowed down.
 */
const BURST_MS = 1500
const MAX_WAIT_MS = 5000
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
// A fixed page, since an overloaded server has no time to render the app's own error page.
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

/** Rounds up to 10 ms, since Node keeps a separate list of timers for each duration. */
const rounded = (ms: number): number => Math.ceil(ms / 10) * 10

const resume = (socket: Socket): unknown => socket.resume()

/** Call it on the next tick: Node resumes a socket when it has parsed the request to its end. */
function pause(socket: Socket, ms: number): void {
  setTimeout(resume, ms, socket.pause())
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
  /** A leaky bucket: the time at which the refusals so far will have drained at `PER_SECOND`. */
  let drainedAt = 0
  let warnedAt = -Infinity

  return (incoming, reason, send) => {
    const now = performance.now()
    count([reason])
    if (now - warnedAt > WARN_MS) {
      warnedAt = now
      log.warn(`The server is overloaded, and answers 503 to requests beyond server.${reason}.`)
    }
    const closes = String(incoming.headers.connection).toLowerCase() === 'close'
    const cost = ((closes ? RECONNECT_COST : 1) * 1000) / PER_SECOND
    drainedAt = Math.min(Math.max(drainedAt, now - BURST_MS) + cost, now + MAX_WAIT_MS)
    const wait = drainedAt - now
    if (wait > 0 && closes) return void setTimeout(send, rounded(wait), busy(incoming))
    send(busy(incoming))
    // While the socket is paused, the next request waits in the kernel, where it costs nothing. A
    // request with a body is not paused, since the body must be read first.
    if (wait > 0 && !incoming.body)
      process.nextTick(pause, incoming.socket as Socket, rounded(wait))
  }
}
