// All of a tab's <Live> components share a connection, and a hidden tab has none. Over HTTP/1.1 a
// browser allows only six connections to a site, across all its tabs.
import { LIVE_PATH, MAX_TICKET_CHARACTERS, TICKET_PARAM } from './live-protocol.ts'

export interface Follower {
  topic: string
  latest: { current: { ticket: string; refresh(): Promise<void> } }
}

const REFRESH_PAUSE_MS = 200
/** About five minutes' worth, to outlast an overload. */
const REFRESH_RETRIES = 24
const MAX_RETRY_MS = 15_000

const followers = new Set<Follower>()
let sources: EventSource[] = []
let timer: ReturnType<typeof setTimeout> | undefined
let retry: ReturnType<typeof setTimeout> | undefined
let failures = 0
let refreshing = false
let wanted = false

const page = (): Follower['latest']['current'] | undefined => [...followers][0]?.latest.current

/** A burst of broadcasts costs one refresh at once, and one more that sees the last of them. */
async function refresh(retries = 0): Promise<void> {
  wanted = true
  if (refreshing) return
  refreshing = true
  clearTimeout(retry)
  let before: string | undefined
  while (wanted) {
    wanted = false
    before = page()?.ticket
    await page()?.refresh()
    await new Promise((resolve) => setTimeout(resolve, REFRESH_PAUSE_MS))
  }
  refreshing = false
  // A failed refresh throws no error. It is recognised by the ticket not having changed, and
  // retried.
  const again = (): void => void (before && page()?.ticket === before && refresh(retries + 1))
  if (retries < REFRESH_RETRIES)
    retry = setTimeout(again, Math.min(MAX_RETRY_MS, 1000 * 2 ** retries))
}

function queries(): string[] {
  const tickets = new Map([...followers].map(({ topic, latest }) => [topic, latest.current.ticket]))
  const found: string[] = []
  for (const ticket of tickets.values()) {
    const last = found.pop()
    const pair = `${TICKET_PARAM}=${ticket}`
    if (last && last.length < MAX_TICKET_CHARACTERS) found.push(`${last}&${pair}`)
    else found.push(...(last ? [last] : []), pair)
  }
  return found
}

function open(query: string): EventSource {
  const source = new EventSource(
    `${import.meta.env.BASE_URL.replace(/\/$/, '')}${LIVE_PATH}?${query}`,
  )
  source.onopen = () => (failures = 0)
  source.onmessage = () => refresh()
  source.onerror = () => {
    // The server has refused, perhaps a ticket that has expired. A refresh brings new ones.
    if (source.readyState === EventSource.CLOSED) void refresh()
    // The browser's own retry would send the old tickets, and it gives up after a proxy's 502.
    reconnect(Math.min(MAX_RETRY_MS, 500 * 2 ** failures++) * (0.5 + Math.random()))
  }
  return source
}

/** The tickets say how old the page is, so the server has it refreshed if it missed something. */
function reconnect(delay: number): void {
  clearTimeout(timer)
  for (const source of sources.splice(0)) source.close()
  timer = setTimeout(() => (sources = document.hidden ? [] : queries().map(open)), delay)
}

const reconnectNow = (): void => reconnect(0)

export function follow(follower: Follower): () => void {
  followers.add(follower)
  // Adding the same listener again does nothing.
  document.addEventListener('visibilitychange', reconnectNow)
  addEventListener('online', reconnectNow)
  reconnectNow()
  return () => {
    followers.delete(follower)
    reconnectNow()
  }
}
