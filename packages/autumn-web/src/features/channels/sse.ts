import { currentExchange, HttpError } from '../../plugin/index.ts'
import { openEventStream } from './event-stream.ts'
import { checkTopic } from './hub.ts'

export interface SseOptions {
  /**
   * Asked for each topic, once, before the stream opens; anything but true is a 403. Default:
   * whoever passes the route's middleware may listen.
   */
  authorize?(topic: string): boolean | Promise<boolean>
}

/**
 * A handler's response that streams a topic, or several, to an `EventSource`. Each broadcast is a
 * `message` event with JSON data; a `gap` event says that some may have been lost.
 *
 * @example export const GET = () => sse('prices')
 */
export async function sse(
  topics: string | readonly string[],
  { authorize }: SseOptions = {},
): Promise<Response> {
  const exchange = currentExchange('sse()')
  const names = [...new Set([topics].flat())]
  for (const topic of names) {
    try {
      checkTopic(topic)
    } catch (cause) {
      // Here a topic is mostly made from the URL.
      throw new HttpError(400, (cause as Error).message, { code: 'invalid_topic' })
    }
    if (authorize && (await authorize(topic)) !== true)
      throw new HttpError(403, 'You may not listen to this topic.')
  }
  const { response, send, listen } = openEventStream(exchange)
  const gap = (): void => send('null', 'gap')
  // A custom backend can deliver text that `broadcast` did not write.
  const message = (json: string): void => send(json.replaceAll(/[\r\n]/g, ' '))
  await Promise.all(names.map((topic) => listen(topic, { message, gap })))
  return response
}
