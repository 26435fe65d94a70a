import { text } from 'node:stream/consumers'
import type { App } from '../../core/app/app.ts'
import { service } from '../../core/app/features.ts'
import { withBase } from '../../core/http/base.ts'
import { HttpError } from '../../core/http/errors.ts'
import type { Reply } from '../../core/http/incoming.ts'
import { WHOLE_PARAM } from '../../core/http/protocol.ts'
import { ROUTING, type Routing } from '../../pages/router/table.ts'
import { actuatorSection } from './config.ts'

const MAX_REDIRECTS = 5
const FRESH_MS = 30_000
const ORIGIN = 'http://localhost'

async function textOf(body: Reply['body']): Promise<string> {
  if (body === null || typeof body === 'string') return body ?? ''
  return body instanceof Uint8Array ? new TextDecoder().decode(body) : text(body as never)
}

/** The document that an anonymous visitor gets, asked for in process. */
async function renderedDocument(app: App): Promise<string> {
  const { handle } = app.services.get(ROUTING) as Routing
  let url = new URL(withBase(app.section(actuatorSection).a11y_path), ORIGIN)
  for (let hop = 0; hop <= MAX_REDIRECTS && url.origin === ORIGIN; hop++) {
    if (url.pathname.includes('/actuator/')) break
    url.searchParams.set(WHOLE_PARAM, '1')
    const answer = handle({
      method: 'GET',
      target: url.pathname + url.search,
      headers: { host: url.host, accept: 'text/html' },
      peer: '',
      secure: false,
      body: null,
    })
    const { status, headers, body } = await answer.reply
    const isPage = String(headers['content-type']).startsWith('text/html') && status < 500
    const wanted = isPage && !headers.location
    const html = await textOf(wanted ? body : null).finally(() => answer.finish(status, wanted))
    if (wanted) return html
    if (!headers.location) break
    url = new URL(String(headers.location), url)
  }
  throw new HttpError(503, 'There is no page to measure. Name one in actuator.a11y_path.')
}

async function measure(app: App): Promise<object> {
  const { a11yPosture } = await import('../a11y/posture.ts')
  const posture = a11yPosture(await renderedDocument(app))
  return { ...posture, compliant: Object.values(posture).every(Boolean) }
}

const latest = service('actuator.a11y', (): { result?: Promise<object>; at: number } => ({ at: 0 }))

/** The endpoint is public, so outside development its result is kept for a while. */
export function a11yReport(app: App): Promise<object> {
  const kept = latest(app)
  if (!kept.result || app.mode === 'dev' || Date.now() - kept.at > FRESH_MS) {
    kept.at = Date.now()
    kept.result = measure(app)
  }
  return kept.result
}
