import { type Exchange, HttpError, processWide } from '../../plugin/index.ts'

// Half of libuv's four threads, since files, DNS and new database connections need them too.
const CONCURRENCY = 2
/** With this many waiting, the last request waits about twenty seconds on a slow machine. */
const MAX_WAITING_REQUESTS = 128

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
  waiters: new Map<Exchange | undefined, Waiter[]>(),
}))

const busy = (): HttpError =>
  new HttpError(503, 'The server is busy. Try again in a moment.', {
    code: 'password_queue_full',
    headers: { 'retry-after': '5' },
  })

function join(request: Exchange | undefined): Promise<void> {
  const { waiters } = queue
  if (!waiters.has(request)) {
    const requests = waiters.size - Number(waiters.has(undefined))
    if (request && requests >= MAX_WAITING_REQUESTS) throw busy()
    waiters.set(request, [])
    request?.signal.addEventListener('abort', dropAbandoned)
  }
  return new Promise((start, reject) => {
    waiters.get(request)!.push({ start, drop: () => reject(busy()) })
  })
}

function dropAbandoned(): void {
  for (const [request, list] of queue.waiters) {
    if (!request?.aborted) continue
    queue.waiters.delete(request)
    for (const waiter of list) waiter.drop()
  }
}

function releaseSlot(): void {
  const [next] = queue.waiters
  if (!next) return void queue.running--
  const [request, list] = next
  list.shift()!.start()
  queue.waiters.delete(request)
  if (list.length > 0) queue.waiters.set(request, list)
}

/**
 * Runs `hash` once a thread is free. With `request`, it rejects with a 503 instead if too many
 * requests are waiting, or if that one is abandoned first.
 */
export async function withHashSlot<T>(
  request: Exchange | undefined,
  hash: () => Promise<T>,
): Promise<T> {
  if (request?.aborted) throw busy()
  if (queue.running < CONCURRENCY) queue.running++
  else await join(request)
  try {
    return await hash()
  } finally {
    releaseSlot()
  }
}
