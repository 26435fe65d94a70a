// The entry of Vite's `ssr` environment, where client components run to become HTML.
import { createFromNodeStream, getClientEntryUrl } from '@vitejs/plugin-rsc/ssr.node'
import { AsyncResource } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import type { Readable } from 'node:stream'
import { type ReactNode, use } from 'react'
import { renderToPipeableStream, renderToStaticMarkup, renderToString } from 'react-dom/server'
import { ASSET_URL_GLOBAL } from '../../core/http/asset-url.ts'
import type { FlightStream } from './flight.ts'
import { assetUrlScript, escapeHtml, flightScript, submissionScript } from './inline-script.ts'
import { outlet } from './outlet.ts'
import { PageContext, type Router } from './page-context.ts'
import { opened, type Payload, STAYS_OPEN, type Submission } from './payload.ts'
import { sink } from './sink.ts'

const TRAILER = '</body></html>'

/** The single pass: `tree` holds nothing but HTML elements. `extra` ends the body. */
export function renderStatic(tree: ReactNode, extra: string): string {
  const html = `<!DOCTYPE html>${renderToString(tree)}`
  if (!extra) return html
  return html.endsWith(TRAILER) ? html.slice(0, -TRAILER.length) + extra + TRAILER : html + extra
}

/** HTML that is never hydrated. `tree` holds nothing but HTML elements. */
export const renderInert = (tree: ReactNode): string => renderToStaticMarkup(tree)

export interface DocumentOptions {
  nonce: string
  /** Markup for the end of the first flush. */
  extra: string
  /** Where a browser without scripts gets this page in one piece. Without it, nothing streams. */
  wholeUrl: string | undefined
  formState: Payload['formState']
  submission: Submission | undefined
  /** Told of the failures that did not stop the page. */
  onError(error: unknown): void
  onFinish(listener: () => void): void
}

function notYet(): never {
  throw new Error('The router works in event handlers and effects, not while rendering.')
}
const router: Router = { navigate: notYet, refresh: notYet, announce: notYet }

/** Notes which values the fields ask for. Only those reach the browser, so no password does. */
function watched(submission: Submission): { forFields: Submission; asked: Submission } {
  const asked: Submission = { ...submission, values: Object.create(null) }
  const values = new Proxy(submission.values, {
    get: (all, name: string) => (asked.values[name] = all[name]),
  })
  return { forFields: { ...submission, values }, asked }
}

/** The second of two passes: HTML from a Flight stream, which is inlined if the page hydrates. */
export function renderDocument(
  flight: FlightStream,
  options: DocumentOptions,
): Promise<Buffer | Readable> {
  const { nonce, wholeUrl, formState } = options
  const submission = options.submission && watched(options.submission)
  return new Promise((resolve, reject) => {
    const send = outlet(resolve)
    const rows: Buffer[] = []
    const failures: unknown[] = []
    const done = { html: false, flight: false }
    let started = false
    let booted = false
    let trailer = ''

    function flush(html?: Buffer): void {
      let after = ''
      if (!started) {
        after += options.extra
        if (!done.html && wholeUrl) {
          after += `<noscript><meta http-equiv="refresh" content="0;url=${escapeHtml(wholeUrl)}"></noscript>`
        }
      }
      started = true
      if (flight.interactive && !booted) {
        booted = true
        if (submission) after += submissionScript(submission.asked, nonce)
        const assetUrl = Reflect.get(globalThis, ASSET_URL_GLOBAL) as string | undefined
        if (assetUrl) after += assetUrlScript(assetUrl, nonce)
        after += `<script type="module" async nonce="${nonce}" src="${escapeHtml(getClientEntryUrl())}"></script>`
      }
      if (booted && rows.length > 0) after += flightScript(Buffer.concat(rows.splice(0)), nonce)
      const last = done.html && done.flight
      if (last) after += trailer
      for (const failure of failures.splice(0)) options.onError(failure)
      send(html ? Buffer.concat([html, Buffer.from(after)]) : Buffer.from(after), last)
    }

    function parse(): Promise<Payload> {
      const source = new EventEmitter()
      const parsed = createFromNodeStream<Payload>(source as Readable)
      // Resource hints in later rows must find this render. `bind` would do that too, but it defines
      // a getter, through which V8 keeps the whole page until the next full collection.
      const render = new AsyncResource('autumn.render')
      flight.read((bytes, last) =>
        render.runInAsyncScope(() => {
          rows.push(bytes)
          source.emit('data', bytes)
          if (last && !STAYS_OPEN) source.emit('end')
          done.flight = last
          if (started) flush()
        }),
      )
      return parsed
    }

    let payload: Promise<Payload> | undefined
    function Root(): ReactNode {
      const { tree, url, csrf } = opened(use((payload ??= parse())), flight.outline)
      const page = { url, csrf, router, pending: false, submission: submission?.forFields }
      return <PageContext value={page}>{tree}</PageContext>
    }

    const original = (error: unknown): unknown =>
      flight.errors.get((error as { digest?: string } | undefined)?.digest ?? '') ?? error
    let failed = false
    const rendering = renderToPipeableStream(<Root />, {
      nonce,
      formState,
      progressiveChunkSize: Infinity,
      onError: (error) => void failures.push(original(error)),
      onShellError(error) {
        failed = true
        reject(original(error))
      },
      [wholeUrl ? 'onShellReady' : 'onAllReady']() {
        if (failed) return
        rendering.pipe(
          sink((bytes, last) => {
            done.html = last
            if (last && bytes.toString('latin1', bytes.length - TRAILER.length) === TRAILER)
              trailer = TRAILER
            flush(bytes.subarray(0, bytes.length - trailer.length))
          }, reject),
        )
      },
    })
    options.onFinish(() => void (done.html || rendering.abort()))
  })
}
