import { setMaxListeners } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { finished, Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { Handle, Incoming, Reply } from '../http/incoming.ts'

// Closing a socket with unread data resets it, and the client would never see the answer.
const LINGER_MS = 5000

function discardRest(request: IncomingMessage): void {
  const timer = setTimeout(() => request.destroy(), LINGER_MS).unref()
  request.once('close', () => clearTimeout(timer))
  request.removeAllListeners('readable').resume()
}

/** An event stream has no end of its own, so it is given one when the app stops. */
function sendEvents(
  stream: Readable,
  response: ServerResponse,
  closing: AbortSignal,
): Promise<void> {
  const end = (): void => {
    stream.unpipe(response).destroy()
    response.end()
  }
  // One listener for each open stream is no leak.
  setMaxListeners(0, closing)
  return new Promise((resolve, reject) => {
    finished(stream, { writable: false }, (error) => {
      if (!error || response.writableEnded) return
      response.destroy()
      reject(error)
    })
    stream.pipe(response)
    response.once('close', () => {
      closing.removeEventListener('abort', end)
      stream.destroy()
      resolve()
    })
    if (closing.aborted) end()
    else closing.addEventListener('abort', end)
  })
}

function send(
  { status, headers, body }: Reply,
  request: IncomingMessage,
  response: ServerResponse,
  closing: AbortSignal | undefined,
): Promise<void> | void {
  if (body === null || typeof body === 'string' || body instanceof Uint8Array) {
    // Encoded once here, rather than once to measure it and again to write it.
    const bytes = typeof body === 'string' ? Buffer.from(body) : body
    if (bytes) headers['content-length'] = String(bytes.length)
    else if (status !== 204 && status !== 304) headers['content-length'] ??= '0'
    response.writeHead(status, headers).end(bytes)
    return
  }
  const stream = body instanceof Readable ? body : Readable.fromWeb(body as never)
  response.writeHead(status, headers)
  if (request.method === 'HEAD' || response.destroyed) {
    stream.destroy()
    response.end()
    return
  }
  const events = String(headers['content-type']).startsWith('text/event-stream')
  if (events) response.flushHeaders()
  return events && closing ? sendEvents(stream, response, closing) : pipeline(stream, response)
}

/** Vite's dev server speaks HTTP/2 once it has a certificate. There `:authority` names the host. */
function headersOf({ headers, httpVersionMajor }: IncomingMessage): Incoming['headers'] {
  if (httpVersionMajor < 2) return headers
  const plain = Object.entries(headers).filter(([name]) => !name.startsWith(':'))
  return { host: headers[':authority'], ...Object.fromEntries(plain) }
}

/** Answers one request of a `node:http` server. */
export async function answerNode(
  handle: Handle,
  request: IncomingMessage,
  response: ServerResponse,
  closing?: AbortSignal,
): Promise<void> {
  // The client left while the app was starting, so no `close` would ever finish the request.
  if (response.destroyed) return
  const { method = 'GET', socket } = request
  const hasBody = method !== 'GET' && method !== 'HEAD'
  const answer = handle({
    method,
    headers: headersOf(request),
    target: request.url ?? '/',
    peer: socket.remoteAddress ?? '',
    secure: 'encrypted' in socket,
    body: hasBody ? request : null,
    socket,
  })
  response.on('close', () => {
    answer.finish(response.statusCode, response.writableFinished)
    if (hasBody && !request.complete) discardRest(request)
  })
  try {
    await send(await answer.reply, request, response, closing)
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code === 'ERR_STREAM_PREMATURE_CLOSE') return
    answer.fail(error)
    if (response.headersSent) response.destroy()
    else response.writeHead(500, 'Internal Server Error').end()
  }
}
