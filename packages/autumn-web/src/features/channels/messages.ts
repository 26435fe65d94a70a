import { currentApp, defineService, type Service, whenCommitted } from '../../plugin/index.ts'
import { channelsSection } from './config.ts'
import { checkTopic, hubOf } from './hub.ts'

/** The test kit sets one, to see what is broadcast. */
export const broadcastSpy: Service<(topic: string, json: string) => void> = defineService(
  'channels.tap',
  () => () => {},
)

function toJson(topic: string, data: unknown, limit: number): string {
  // A BigInt id would otherwise fail the request that has just saved its row.
  const json =
    JSON.stringify(data, (_key, value) => (typeof value === 'bigint' ? String(value) : value)) ??
    'null'
  const size = Buffer.byteLength(json)
  if (size <= limit) return json
  throw new RangeError(
    `A broadcast to "${topic}" is ${size} bytes long, over the limit of ${limit} ` +
      '(channels.max_message_bytes). Send an id, and let the readers look it up.',
  )
}

/**
 * Sends `data`, as JSON, to whoever is listening to the topic now. Inside a transaction it is sent
 * at the commit.
 *
 * @example await broadcast(`posts:${post.id}`, { comment: comment.id })
 */
export async function broadcast(topic: string, data?: unknown): Promise<void> {
  const app = currentApp('broadcast()')
  checkTopic(topic)
  const json = toJson(topic, data, app.section(channelsSection).max_message_bytes)
  await whenCommitted(app, () =>
    app.trace('channels.broadcast', {}, async () => {
      const hub = hubOf(app)
      await hub.backend.publish(topic, json)
      hub.counts.published++
      broadcastSpy(app)(topic, json)
    }),
  )
}

export interface SubscribeOptions {
  /** Ends the subscription. */
  signal?: AbortSignal
  /** Called when messages may have been lost, as after Redis was down. */
  onGap?(): unknown
}

/**
 * Calls `listener` with each message of a topic. It resolves, once messages will arrive, to the
 * function that ends the subscription. What `listener` throws is logged.
 *
 * @example const unsubscribe = await subscribe('settings', () => reloadSettings())
 */
export async function subscribe<Data = unknown>(
  topic: string,
  listener: (data: Data) => unknown,
  { signal, onGap }: SubscribeOptions = {},
): Promise<() => void> {
  const app = currentApp('subscribe()')
  checkTopic(topic)
  if (typeof listener !== 'function')
    throw new TypeError('subscribe() takes a topic and a function to call with each message.')
  async function safely(call: () => unknown): Promise<void> {
    try {
      if (!signal?.aborted) await call()
    } catch (error) {
      app.log.named('channels').error('A subscriber failed.', { topic, error })
      app.reportError(error)
    }
  }
  const leave = await hubOf(app).listen(topic, {
    message: (json) => void safely(() => listener(JSON.parse(json))),
    gap: () => void safely(() => onGap?.()),
  })
  function unsubscribe(): void {
    signal?.removeEventListener('abort', unsubscribe)
    leave()
  }
  if (signal?.aborted) leave()
  else signal?.addEventListener('abort', unsubscribe)
  return unsubscribe
}
