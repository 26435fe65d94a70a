import { setMaxListeners } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { finished, Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import {
  type Answer,
  type Handle,
  type Incoming,
  isWhole,
  type Reply,
} from '../core/http/incoming.ts'
import { exemptFromSendTimeout } from './connections.ts'

/** How long the unread rest of a request body may take to arrive, and how long it may pause. */
const LINGER_SECS = 30
const LINGER_PAUSE_SECS = 5
/** A larger body is written in slices, since only a finished write shows that the client reads. */
const SLICE_BYTES = 256 * 1024

export interface AnswerOptions {
  /** Fires when the app stops. */
  closing?: AbortSignal
  /** Told of a failure that happened before the app had the request. */
  onError?(error: unknown): void
}

/** Closing a socket with unread data resets it, and the client would never see the answer. */
function discardRest(request: IncomingMessage, closing: AbortSignal | undefined): Promise<void> {
  let waited = 0
  let paused = 0
  return new Promise((resolve) => {
    const timer = setInterval(() => {
      if (request.complete || request.socket.destroyed) return done()
      if (++waited < LINGER_SECS && ++paused <= LINGER_PAUSE_SECS && !closing?.aborted) return
      request.destroy()
      done()
    }, 1000).unref()
    function done(): void {
      clearInterval(timer)
      resolve()
    }
    request.removeAllListeners('readable').removeAllListeners('data')
    request.on('data', () => (paused = 0)).resume()
    request.once('end', done).once('close', done)
  })
}

/**
 * Sends server-sent events, and ends the stream when the app stops, since it never ends by itself.
 */
function sendEvents(
  stream: Readable,
  response: ServerResponse,
  closing: AbortSignal,
): Promise<void> {
  const end = (): void => {
    stream.unpipe(response).destroy()
    response.end()
  }
  // Each open stream adds a listener, so Node's warning of a leak does not apply.
  setMaxListeners(0, closing)
  exemptFromSendTimeout(response)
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

async function* inSlices(chunks: AsyncIterable<Buffer> | Uint8Array[]): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    if (!(chunk instanceof Uint8Array) || chunk.length <= SLICE_BYTES) yield chunk
    else
      for (let at = 0; at < chunk.length; at += SLICE_BYTES)
        yield chunk.subarray(at, at + SLICE_BYTES)
  }
}

function sendStream(
  { status, headers, body }: Reply,
  request: IncomingMessage,
  response: ServerResponse,
  closing: AbortSignal | undefined,
): Promise<void> | void {
  const stream = body instanceof Readable ? body : Readable.fromWeb(body as never)
  // However the response ends, the file or connection behind the stream must be closed.
  const release = (): void => void stream.on('error', () => {}).destroy()
  if (response.destroyed) return release()
  response.once('close', release).writeHead(status, headers)
  if (request.method === 'HEAD') return void response.end()
  const events = String(headers['content-type']).startsWith('text/event-stream')
  if (events) response.flushHeaders()
  if (events && closing) return sendEvents(stream, response, closing)
  return pipeline(inSlices(stream), response)
}

/** Vite's dev server speaks HTTP/2 once it has a certificate. There `:authority` names the host. */
function headersOf({ headers, httpVersionMajor }: IncomingMessage): Incoming['headers'] {
  if (httpVersionMajor < 2) return headers
  const plain = Object.entries(headers).filter(([name]) => !name.startsWith(':'))
  return { host: headers[':authority'], ...Object.fromEntries(plain) }
}

function incomingOf(request: IncomingMessage): Incoming {
  const { method = 'GET', socket } = request
  return {
    method,
    headers: headersOf(request),
    target: request.url ?? '/',
    peer: socket.remoteAddress ?? '',
    secure: 'encrypted' in socket,
    body: method === 'GET' || method === 'HEAD' ? null : request,
    socket,
  }
}

/** Answers one request of a `node:http` server. It never rejects. */
export async function answerNode(
  handle: Handle,
  request: IncomingMessage,
  response: ServerResponse,
  { closing, onError = console.error }: AnswerOptions = {},
): Promise<void> {
  // The client left while the app was starting, so no `close` would ever finish the request.
  if (response.destroyed) return
  let answer: Answer | undefined
  let over = false
  const unread = (): boolean =>
    !request.complete && request.method !== 'GET' && request.method !== 'HEAD'
  function finish(complete: boolean): void {
    over = true
    try {
      answer?.finish(response.statusCode, complete)
    } catch (error) {
      onError(error)
    }
  }
  response.on('close', () => {
    if (over) return
    finish(response.writableFinished)
    if (unread()) void discardRest(request, closing)
  })

  try {
    answer = handle(incomingOf(request))
    const reply = await answer.reply
    const { status, headers, body } = reply
    if (!isWhole(body)) return await sendStream(reply, request, response, closing)

    // Encoded once here, rather than once to measure it and again to write it.
    const bytes = typeof body === 'string' ? Buffer.from(body) : body
    if (bytes) headers['content-length'] = String(bytes.length)
    else if (status !== 204 && status !== 304) headers['content-length'] ??= '0'
    response.writeHead(status, headers)
    if (over) return
    if (bytes && bytes.length > SLICE_BYTES) return await pipeline(inSlices([bytes]), response)
    if (!unread()) return void response.end(bytes)

    // The whole response is written, but ending it now could close the socket during the upload.
    if (bytes) response.write(bytes)
    else response.flushHeaders()
    finish(true)
    await discardRest(request, closing)
    response.end()
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code === 'ERR_STREAM_PREMATURE_CLOSE') return
    if (answer) answer.fail(error)
    else onError(error)
    if (response.headersSent) response.destroy()
    else response.writeHead(500, 'Internal Server Error', { 'content-length': '0' }).end()
  }
}
