// The entry of Vite's `ssr` environment, where client components run to become HTML.
import { createFromNodeStream, getClientEntryUrl } from '@vitejs/plugin-rsc/ssr.node'
import { AsyncResource } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import type { Readable } from 'node:stream'
import { type ReactNode, use } from 'react'
import { renderToPipeableStream, renderToStaticMarkup, renderToString } from 'react-dom/server'
import { ASSET_URL_GLOBAL } from '../../core/http/asset-url.ts'
import { bodyWriter } from './body-writer.ts'
import { type BoundaryProps, digestOf, type Thrown, thrownOnServer } from './failure.ts'
import type { FlightListener, FlightStream } from './flight.ts'
import {
  assetUrlScript,
  escapeHtml,
  flightScript,
  redirectScript,
  submissionScript,
} from './inline-script.ts'
import { PageContext, type Router } from './page-context.ts'
import { type Payload, STAYS_OPEN, type Submission, unpackPayload } from './payload.ts'
import { provideBoundaryModule } from './react-internals/references.ts'
import { sink } from './sink.ts'

// Error boundaries catch nothing on the server.
provideBoundaryModule(({ children }: BoundaryProps) => children)

const TRAILER = '</body></html>'

/** The single pass: `tree` holds nothing but HTML elements. `extra` ends the body. */
export function renderStatic(tree: ReactNode, extra: string): string {
  const html = `<!DOCTYPE html>${renderToString(tree)}`
  if (!extra) return html
  return html.endsWith(TRAILER) ? html.slice(0, -TRAILER.length) + extra + TRAILER : html + extra
}

/** HTML that is never hydrated. `tree` holds nothing but HTML elements. */
export const renderMarkup = (tree: ReactNode): string => renderToStaticMarkup(tree)

/** The same from a complete Flight response. */
export async function renderMarkupFromFlight(bytes: Buffer): Promise<string> {
  return renderMarkup(await parseFlight<ReactNode>((listener) => listener(bytes, true)))
}

function parseFlight<T>(subscribe: (listener: FlightListener) => void): Promise<T> {
  const source = new EventEmitter()
  const parsed = createFromNodeStream<T>(source as Readable)
  // Resource hints in later rows must find this render. `bind` would do that too, but it defines
  // a getter, through which V8 keeps the whole page until the next full collection.
  const render = new AsyncResource('autumn.render')
  subscribe((bytes, last) =>
    render.runInAsyncScope(() => {
      source.emit('data', bytes)
      if (last && !STAYS_OPEN) source.emit('end')
    }),
  )
  return parsed
}

export interface DocumentOptions {
  nonce: string
  /** Markup for the end of the first flush. */
  extra: string
  /** Where a browser without scripts gets this page in one piece. Without it, nothing streams. */
  wholeUrl: string | undefined
  /** Sends a page that does not stream even if a server component inside `<Suspense>` failed. */
  keepDespiteErrors: boolean
  formState: Payload['formState']
  submission: Submission | undefined
  /** Called for a client component that throws. Flight has reported the server components. */
  onClientError(error: unknown): void
  onFinish(listener: () => void): void
}

function notYet(): never {
  throw new Error('The router works in event handlers and effects, not while rendering.')
}
const router: Router = { navigate: notYet, refresh: notYet, announce: notYet }

/** Notes which values the fields ask for. Only those reach the browser, so no password does. */
function trackReads(submission: Submission): { forFields: Submission; asked: Submission } {
  const asked: Submission = { ...submission, values: Object.create(null) }
  const values = new Proxy(submission.values, {
    get: (all, name: string) => (asked.values[name] = all[name]),
  })
  return { forFields: { ...submission, values }, asked }
}

/**
 * Resolves once everything outside `<Suspense>` has rendered, and rejects if a server component
 * there throws. The HTML is thrown away.
 */
export function waitForShell(flight: FlightStream): Promise<void> {
  let payload: Promise<Payload> | undefined
  function Root(): ReactNode {
    const { tree, url } = use((payload ??= parseFlight<Payload>(flight.peek)))
    const page = { url, csrf: undefined, router, pending: false, submission: undefined }
    return <PageContext value={page}>{tree}</PageContext>
  }
  return new Promise((resolve, reject) => {
    const rendering = renderToPipeableStream(<Root />, {
      onError() {},
      onShellReady() {
        resolve()
        queueMicrotask(() => rendering.abort())
      },
      onShellError(error) {
        const digest = digestOf(error)
        // A client component will throw again in the real render, or in the browser.
        if (digest === undefined) resolve()
        else reject(flight.errors.get(digest))
      },
    })
  })
}

/** The second of two passes: HTML from a Flight stream, which is inlined if the page hydrates. */
export function renderDocument(
  flight: FlightStream,
  options: DocumentOptions,
): Promise<Buffer | Readable> {
  const { nonce, wholeUrl, formState } = options
  const submission = options.submission && trackReads(options.submission)
  return new Promise((resolve, reject) => {
    const send = bodyWriter(resolve)
    const rows: Buffer[] = []
    /** What server components have thrown since the last flush. */
    const failures: { error: unknown; thrown: Thrown }[] = []
    const done = { html: false, flight: false }
    let started = false
    let failed = false
    let booted = false
    let trailer = ''

    function fail(error: unknown): void {
      failed = true
      reject(error)
    }

    /** Before the first byte, a failure inside `<Suspense>` can still decide the response. */
    function decisiveFailure(): (typeof failures)[number] | undefined {
      const redirect = failures.find(({ thrown }) => thrown.redirect !== undefined)
      return redirect ?? (wholeUrl || options.keepDespiteErrors ? undefined : failures[0])
    }

    function flush(html?: Buffer): void {
      if (failed) return
      let after = ''
      if (!started) {
        const decisive = decisiveFailure()
        if (decisive) return fail(decisive.error)
        after += options.extra
        if (wholeUrl && (!done.html || failures.length > 0)) {
          after += `<noscript><meta http-equiv="refresh" content="0;url=${escapeHtml(wholeUrl)}"></noscript>`
        }
      }
      started = true
      for (const { thrown } of failures.splice(0)) {
        if (thrown.redirect !== undefined) after += redirectScript(thrown.redirect, nonce)
        else if (wholeUrl) {
          // React leaves the fallback in place, and throws the error again in the browser.
          flight.interactive = true
          after += '<meta name="robots" content="noindex">'
        }
      }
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
      send(html ? Buffer.concat([html, Buffer.from(after)]) : Buffer.from(after), last)
    }

    function subscribe(parse: FlightListener): void {
      flight.read((bytes, last) => {
        rows.push(bytes)
        parse(bytes, last)
        done.flight = last
        if (started) flush()
      })
    }

    let parsed: Promise<Payload> | undefined
    function Root(): ReactNode {
      const payload = use((parsed ??= parseFlight<Payload>(subscribe)))
      const { csrf } = payload.afterShell ? use(payload.afterShell) : payload
      const { tree, url } = unpackPayload(payload, flight.outline)
      const page = { url, csrf, router, pending: false, submission: submission?.forFields }
      return <PageContext value={page}>{tree}</PageContext>
    }

    const original = (error: unknown): unknown => flight.errors.get(digestOf(error) ?? '') ?? error
    const rendering = renderToPipeableStream(<Root />, {
      nonce,
      formState,
      progressiveChunkSize: Infinity,
      onError(error) {
        const thrown = thrownOnServer(error)
        if (thrown) failures.push({ error: original(error), thrown })
        else if (!failed) options.onClientError(error)
        return digestOf(error)
      },
      onShellError: (error) => fail(original(error)),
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
    options.onFinish(() => {
      if (done.html) return
      // The errors that aborting causes are not worth reporting.
      failed = true
      rendering.abort()
    })
  })
}
