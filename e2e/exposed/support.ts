import { once } from 'node:events'
import { type IncomingMessage, request, type RequestOptions } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { AUTHORISED } from '../operations/support.ts'

/** A request on a connection of its own, with its path and its answer's bytes left as they are. */
export async function ask(url: string, path: string, options: RequestOptions = {}, body?: string) {
  const sent = request(url, { path, agent: false, ...options }).end(body)
  const [response] = (await once(sent, 'response')) as [IncomingMessage]
  const bytes = await buffer(response)
  return { status: response.statusCode!, headers: response.headers, bytes, text: bytes.toString() }
}

/** The sum of a metric's series. */
export async function metric(url: string, name: string): Promise<number> {
  const { text } = await ask(url, '/actuator/prometheus', AUTHORISED)
  const lines = text.matchAll(new RegExp(`^${name}(?:\\{.*\\})? (\\S+)$`, 'gm'))
  return [...lines].reduce((sum, [, value]) => sum + Number(value), 0)
}

/** Without the request that asks. */
export const inFlight = async (url: string) => (await metric(url, 'http_requests_in_flight')) - 1
