import {
  type App,
  currentExchange,
  type Handler,
  HttpError,
  optionalExchange,
  signingKeys,
  withBase,
} from '../../plugin/index.ts'
import { storeOf } from './choose-store.ts'
import { MAX_URL_SECONDS } from './s3.ts'
import { serveBlob } from './serve.ts'

export const FILES_PATH = '/_autumn/storage'
const PURPOSE = 'storage url v1'

export interface UrlOptions {
  /** Seconds, at most 7 days. Default: one hour. */
  expiresIn?: number
  /** Has the browser save the file under this name. */
  download?: string
}

const claim = (key: string, expires: string, download: string | null | undefined): string =>
  JSON.stringify([key, expires, download ?? null])

export async function signedUrl(app: App, key: string, options: UrlOptions): Promise<string> {
  const { expiresIn = 3600 } = options
  const download = options.download?.toWellFormed()
  if (!Number.isInteger(expiresIn) || expiresIn < 1 || expiresIn > MAX_URL_SECONDS) {
    throw new RangeError(
      `expiresIn takes whole seconds from 1 to ${MAX_URL_SECONDS} (7 days), not ${expiresIn}.`,
    )
  }
  // The time is rounded, so that renders close in time give the same URL and the browser's cache
  // works.
  const step = Math.ceil(expiresIn / 10)
  const issued = Math.floor(Date.now() / 1000 / step) * step
  const expires = issued + step + expiresIn
  const grant = { issued: new Date(issued * 1000), expires: new Date(expires * 1000), download }
  const { public_url } = app.server
  const origin = public_url ? new URL(public_url).origin : ''

  // On the app's own origin, only the app can make sure that a file does not run.
  const direct = await storeOf(app).url?.(key, grant)
  const directOrigin = direct && URL.parse(direct)?.origin
  if (directOrigin && directOrigin !== origin && directOrigin !== optionalExchange()?.url.origin)
    return direct

  const query = new URLSearchParams({ expires: String(expires) })
  if (download !== undefined) query.set('download', download)
  query.set('signature', signingKeys(app, PURPOSE).sign(claim(key, String(expires), download)))
  const path = key.split('/').map(encodeURIComponent).join('/')
  return `${origin}${withBase(FILES_PATH)}/${path}?${query}`
}

export const serveSigned: Handler = (_request, { params }) => {
  const exchange = currentExchange('storage')
  const query = exchange.url.searchParams
  const expires = query.get('expires') ?? ''
  const download = query.get('download') ?? undefined
  const text = claim(params.key!, expires, download)
  if (!signingKeys(exchange.app, PURPOSE).verify(text, query.get('signature') ?? ''))
    throw new HttpError(403, 'This link is not valid.', { code: 'invalid_signature' })
  if (Number(expires) * 1000 <= Date.now())
    throw new HttpError(403, 'This link has expired.', { code: 'link_expired' })
  return serveBlob(exchange, params.key!, download)
}
