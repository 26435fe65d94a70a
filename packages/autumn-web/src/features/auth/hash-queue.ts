import { type Exchange, HttpError, processWide } from '../../plugin/index.ts'

// Half of libuv's four threads, since files, DNS and new database connections need them too.
const AT_ONCE = 2
/** With this many waiting, the last request waits about twenty seconds on a slow machine. */
export const MAX_WAITING_REQUESTS = 128

interface Waiter {
  start(): void
  drop(): void
}

/**
 * Each request that may be refused has its own list of waiters, and all other work shares the list
 * under `undefined`. The lists are served round robin, so an import of many passwords delays no
 * login.
 */
const queue = processWide('password queue', () => ({
  running: 0,
  lines: new Map<Exchange | undefined, Waiter[]>(),
}))

const busy = (): HttpError =>
  new HttpError(503, 'The server is busy. Try again in a moment.', {
    code: 'password_queue_full',
    headers: { 'retry-after': '5' },
  })

function join(request: Exchange | undefined): Promise<void> {
  const { lines } = queue
  if (!lines.has(request)) {
    const requests = lines.size - Number(lines.has(undefined))
    if (request && requests >= MAX_WAITING_REQUESTS) throw busy()
    lines.set(request, [])
    request?.signal.addEventListener('abort', dropAbandoned)
  }
  return new Promise((start, reject) => {
    lines.get(request)!.push({ start, drop: () => reject(busy()) })
  })
}

function dropAbandoned(): void {
  for (const [request, line] of queue.lines) {
    if (!request?.aborted) continue
    queue.lines.delete(request)
    for (const waiter of line) waiter.drop()
  }
}

function passOn(): void {
  const [next] = queue.lines
  if (!next) return void queue.running--
  const [request, line] = next
  line.shift()!.start()
  queue.lines.delete(request)
  if (line.length > 0) queue.lines.set(request, line)
}

/**
 * Runs `hash` once a thread is free. With `request`, it rejects with a 503 instead if too many
 * requests are waiting, or if that one is abandoned first.
 */
export async function inTurn<T>(request: Exchange | undefined, hash: () => Promise<T>): Promise<T> {
  if (request?.aborted) throw busy()
  if (queue.running < AT_ONCE) queue.running++
  else await join(request)
  try {
    return await hash()
  } finally {
    passOn()
  }
}
