import { isUtf8 } from 'node:buffer'
import { bodyOf, createResponse, type Exchange } from '../../plugin/index.ts'

interface Head {
  headers: Record<string, string>
  encoding: 'utf8' | 'base64'
  /** The nonce that the response was first sent with. Every copy gets a new one. */
  nonce: string | undefined
  /** Milliseconds since the epoch. */
  stored: number
}

export function packResponse(exchange: Exchange, headers: Head['headers'], body: Buffer): string {
  const encoding = isUtf8(body) ? 'utf8' : 'base64'
  const head: Head = { headers, encoding, nonce: exchange.usedNonce, stored: Date.now() }
  return `${JSON.stringify(head)}\n${body.toString(encoding)}`
}

export function unpackResponse(exchange: Exchange, payload: string): Response {
  const end = payload.indexOf('\n')
  const { headers, encoding, nonce, stored } = JSON.parse(payload.slice(0, end)) as Head
  let body = payload.slice(end + 1)
  if (nonce) {
    // Nonces have one length, so the lengths that Flight and the headers state stay true.
    if (encoding === 'utf8') body = body.replaceAll(nonce, exchange.nonce)
    for (const name in headers) headers[name] = headers[name]!.replaceAll(nonce, exchange.nonce)
  }
  headers.age = String(Math.max(0, Math.floor((Date.now() - stored) / 1000)))
  return createResponse(Buffer.from(body, encoding), { headers })
}

async function collect(
  stream: ReadableStream<Uint8Array>,
  limit: number,
  signal: AbortSignal,
): Promise<Buffer | undefined> {
  const reader = stream.getReader()
  const giveUp = (): void => void reader.cancel().catch(() => {})
  signal.addEventListener('abort', giveUp)
  const chunks: Uint8Array[] = []
  try {
    for (let size = 0; size <= limit && !signal.aborted;) {
      const { done, value } = await reader.read()
      if (done) return signal.aborted ? undefined : Buffer.concat(chunks)
      chunks.push(value)
      size += value.length
    }
  } catch {
    // The error is reported by the other branch of the tee, which the visitor reads.
  }
  giveUp()
  return undefined
}

/**
 * Reads a response's body while the visitor gets it, streamed as it would have been. The copy is
 * `undefined` if the body fails or passes `limit`, or the visitor leaves.
 */
export function copyBody(
  exchange: Exchange,
  original: Response,
  limit: number,
): { response: Response; copy: Buffer | Promise<Buffer | undefined> } {
  const body = bodyOf(original)
  if (body === null || typeof body === 'string' || body instanceof Uint8Array)
    return { response: original, copy: Buffer.from(body ?? '') }
  const [sent, kept] = original.body!.tee()
  return { response: new Response(sent, original), copy: collect(kept, limit, exchange.signal) }
}
