import { type App, defineService, HttpError, runtimeOf, withBase } from '../../plugin/index.ts'
import { actuatorSection } from './config.ts'

const MAX_REDIRECTS = 5
const FRESH_MS = 30_000
const ORIGIN = 'http://localhost'

/** The document that an anonymous visitor gets, asked for in process. */
async function renderedDocument(app: App): Promise<string> {
  let url = new URL(withBase(app.section(actuatorSection).a11y_path), ORIGIN)
  for (let hop = 0; hop <= MAX_REDIRECTS && url.origin === ORIGIN; hop++) {
    if (url.pathname.includes('/actuator/')) break
    const request = new Request(url, { headers: { accept: 'text/html' } })
    const response = await runtimeOf(app).fetch(request)
    const location = response.headers.get('location')
    const isPage = response.headers.get('content-type')?.startsWith('text/html')
    if (isPage && response.status < 500 && !location) return response.text()
    await response.body?.cancel()
    if (!location) break
    url = new URL(location, url)
  }
  throw new HttpError(503, 'There is no page to measure. Name one in actuator.a11y_path.')
}

async function measure(app: App): Promise<object> {
  const { a11yPosture } = await import('../a11y/plugin.ts')
  const posture = a11yPosture(await renderedDocument(app))
  return { ...posture, compliant: Object.values(posture).every(Boolean) }
}

const latest = defineService('actuator.a11y', (): { result?: Promise<object>; at: number } => ({
  at: 0,
}))

/** The endpoint is public, so outside development its result is kept for a while. */
export function a11yReport(app: App): Promise<object> {
  const kept = latest(app)
  if (!kept.result || app.mode === 'dev' || Date.now() - kept.at > FRESH_MS) {
    kept.at = Date.now()
    kept.result = measure(app)
  }
  return kept.result
}
