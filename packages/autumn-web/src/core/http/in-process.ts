import { Readable } from 'node:stream'
import type { Handle, Reply } from './incoming.ts'

export interface Outgoing {
  method: string
  url: URL
  headers: Headers
  body: BodyInit | null
}

const WITHOUT_BODY = new Set([204, 205, 304])

function streamOf(body: NonNullable<Reply['body']>): ReadableStream<Uint8Array> {
  if (body instanceof Readable) return Readable.toWeb(body) as ReadableStream<Uint8Array>
  return body instanceof ReadableStream ? body : new Response(body as BodyInit).body!
}

async function encode({ headers, body }: Outgoing): Promise<Readable> {
  if (body === null) return Readable.from([], { objectMode: false })
  if (body instanceof ReadableStream) return Readable.fromWeb(body as never)
  const encoded = new Response(body)
  const bytes = Buffer.from(await encoded.arrayBuffer())
  const type = encoded.headers.get('content-type')
  if (type && !headers.has('content-type')) headers.set('content-type', type)
  if (!headers.has('content-length')) headers.set('content-length', String(bytes.length))
  return Readable.from([bytes], { objectMode: false })
}

/**
 * Sends a request to the app without a socket. Cancelling the response's body acts as a disconnect.
 */
export async function transmit(handle: Handle, request: Outgoing, peer: string): Promise<Response> {
  const { method, url } = request
  const sent = method === 'GET' || method === 'HEAD' ? null : await encode(request)
  const answer = handle({
    method,
    peer,
    body: sent,
    target: url.pathname + url.search,
    headers: { host: url.host, ...Object.fromEntries(request.headers) },
    secure: url.protocol === 'https:',
  })
  const { status, body, ...reply } = await answer.reply
  const headers = new Headers()
  for (const [name, values] of Object.entries(reply.headers))
    for (const value of [values].flat()) headers.append(name, value)

  const reader = body === null ? undefined : streamOf(body).getReader()
  if (!reader || method === 'HEAD' || WITHOUT_BODY.has(status)) {
    await reader?.cancel()
    answer.finish(status, true)
    return new Response(null, { status, headers })
  }
  let finished = false
  function finish(complete: boolean): void {
    if (!finished) answer.finish(status, complete)
    finished = true
  }
  const watched = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await reader.read().catch((error: unknown) => {
        finish(false)
        throw error
      })
      if (finished) return
      if (!done) return controller.enqueue(Buffer.from(value))
      finish(true)
      controller.close()
    },
    cancel(reason) {
      finish(false)
      return reader.cancel(reason)
    },
  })
  return new Response(watched, { status, headers })
}
