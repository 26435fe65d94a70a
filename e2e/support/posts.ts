// Posts to the `bodies` fixture, written by hand so that a body can be streamed or left unfinished.
import { once } from 'node:events'
import { type IncomingMessage, request } from 'node:http'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'

export type Part = [name: string, value: string | Buffer, filename?: string]

export const MULTIPART = 'multipart/form-data; boundary=cut-here-0123456789abcdefghijklmnopqrstuv'
const CUT = `--${MULTIPART.split('=')[1]}`

export function multipart(parts: Part[]): Buffer[] {
  const chunks = parts.flatMap(([name, value, filename = 'a.bin']) => {
    const file =
      typeof value === 'string' ? '' : `; filename="${filename}"\r\nContent-Type: image/png`
    return [
      `${CUT}\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n`,
      value,
      '\r\n',
    ]
  })
  return [...chunks, `${CUT}--\r\n`].map((each) =>
    Buffer.isBuffer(each) ? each : Buffer.from(each),
  )
}

/** The id of each action, by its name. */
export async function actionIds(url: string): Promise<Record<string, string>> {
  const page = await (await fetch(`${url}/forms`)).text()
  const found = [...page.matchAll(/name="\$ACTION_ID_([^"#]+#(\w+))"/g)]
  return Object.fromEntries(found.map(([, id, name]) => [name, id]))
}

export const scriptPath = (id: string): string => `/forms?_rsc=x&_action=${encodeURIComponent(id)}`

export interface PostOptions {
  /** `undefined` leaves one out. */
  headers?: Record<string, string | undefined>
  /** Holds the end of the body back, so that an answer shows that the server did not wait for it. */
  unfinished?: boolean
  signal?: AbortSignal
}

export async function post(url: string, body: string | Part[], options: PostOptions = {}) {
  const chunks = typeof body === 'string' ? [Buffer.from(body)] : multipart(body)
  const headers = Object.entries({
    origin: new URL(url).origin,
    'content-type': typeof body === 'string' ? 'text/plain' : MULTIPART,
    'content-length': String(chunks.reduce((size, chunk) => size + chunk.length, 0)),
    ...options.headers,
  }).filter(([, value]) => value !== undefined)
  const sending = request(url, {
    method: 'POST',
    headers: Object.fromEntries(headers),
    signal: options.signal,
  })
  const { unfinished } = options
  Readable.from(unfinished ? chunks.slice(0, -2) : chunks).pipe(sending, { end: !unfinished })
  const [response] = (await once(sending, 'response')) as [IncomingMessage]
  sending.on('error', () => {})
  const answer = await text(response)
  if (!sending.writableFinished) sending.destroy()
  return { status: response.statusCode!, headers: response.headers, text: answer }
}

export const stateOf = async (url: string) => (await fetch(`${url}/api/state`)).json()
