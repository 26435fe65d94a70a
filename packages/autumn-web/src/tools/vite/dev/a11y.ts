import { pipeline, Readable, Transform } from 'node:stream'
import type { Logger, Plugin } from 'vite'
import { formatFindings } from '../../../features/a11y/finding.ts'
import type { Exchange } from '../../../core/app/exchange.ts'
import type { Body } from '../../../core/http/responses.ts'
import { runtimeOf } from '../../../plugin/runtime.ts'
import type { DevServerApi } from './server.ts'

const MAX_BYTES = 5 * 1024 * 1024

/** Passes a body on as it comes, and hands over a copy once it is complete. */
function tap(body: Body, onComplete: (html: string) => void): Body {
  if (!(body instanceof Readable)) {
    if (body && body.length <= MAX_BYTES) onComplete(Buffer.from(body).toString())
    return body
  }
  const chunks: Buffer[] = []
  let size = 0
  const copy = new Transform({
    transform(chunk: Buffer, _, done) {
      if ((size += chunk.length) <= MAX_BYTES) chunks.push(chunk)
      done(null, chunk)
    },
    flush(done) {
      if (size <= MAX_BYTES) onComplete(Buffer.concat(chunks).toString())
      done()
    },
  })
  // A failure on either side destroys the other, and whoever reads the copy reports it.
  return pipeline(body, copy, () => {})
}

function inspector(logger: Logger): NonNullable<DevServerApi['inspect']> {
  /** The findings last reported for each route file, so that a reload does not repeat them. */
  const reported = new Map<string, string>()
  async function check({ app, route, url }: Exchange, html: string): Promise<void> {
    const { checkHtml } = await import('../../../features/a11y/check.ts')
    const { routes } = runtimeOf(app).table()
    const file = routes.find(({ path }) => path === route)?.source ?? 'the not-found page'
    const findings = checkHtml(html)
    const summary = findings.map(({ rule, message }) => rule + message).join()
    if (summary === (reported.get(file) ?? '')) return
    reported.set(file, summary)
    if (!summary) return logger.info(`Accessibility: ${file} (${url.pathname}) is clean now.`)
    // A rendered page is one long line, so positions in it would help nobody.
    const shown = findings.slice(0, 10).map((finding) => ({ ...finding, line: 0 }))
    const more =
      findings.length > shown.length ? `\n  …and ${findings.length - shown.length} more.` : ''
    logger.warn(`Accessibility: ${file} (${url.pathname})\n${formatFindings(shown)}${more}`)
  }
  return (exchange, body) => {
    let html: string | undefined
    exchange.onFinish((status) => {
      if (html === undefined || status >= 499) return
      check(exchange, html).catch((error) =>
        logger.error(`The accessibility check failed: ${error}`),
      )
    })
    return tap(body, (complete) => (html = complete))
  }
}

/** Checks each page that the dev server has rendered, after its last byte is sent. */
export function devA11y(): Plugin {
  return {
    name: 'autumn:dev-a11y',
    apply: 'serve',
    configResolved({ plugins, logger }) {
      const api = plugins.find(({ name }) => name === 'autumn:dev-server')!.api as DevServerApi
      api.inspect = inspector(logger)
    },
  }
}
