import type { ReactNode } from 'react'
import type { Exchange } from '../../core/app/exchange.ts'
import { Redirect } from '../../core/app/redirect.ts'
import { FLIGHT_TYPE, WHOLE_PARAM } from '../../core/http/protocol.ts'
import { type Body, type Outcome, respond } from '../../core/http/responses.ts'
import type { Frame } from '../router/table.ts'
import { announcementOf } from './announce.ts'
import { ErrorPageWanted, wantsErrorPage } from './caught-failure.ts'
import { type Thrown, UNEXPECTED } from './failure.ts'
import { type FlightStream, type Prepared, renderFlight } from './flight.ts'
import { csrfTokenOf, SUBMISSION } from './form-support.ts'
import type * as Html from './html.tsx'
import { bodyWriter } from './body-writer.ts'
import type { AfterShell, Payload, Submission } from './payload.ts'
import { isTestedReact, warnIfUntested } from './react-internals/version.ts'
import type { WalkState } from './react-internals/walk.ts'
import { reportThrown } from './report.ts'
import { plainTree, walkTree } from './tree.tsx'

/** What rendering needs to know of the running code. */
export interface Renderer {
  build: string
  html(): typeof Html | Promise<typeof Html>
  /** Markup that the dev server adds to a document. Called before rendering begins. */
  extra?: ((exchange: Exchange) => string) | undefined
  /** Lets the dev server check a finished document. */
  inspect?: ((exchange: Exchange, body: Body) => Body) | undefined
}

export interface View {
  content: ReactNode
  frames: Frame[]
  status: number
  isErrorPage?: boolean
  /** The outcome of the action that this render follows. */
  action?: Pick<Payload, 'result' | 'formState'> & { temporaryReferences?: unknown }
}

/** Only a plain visit streams. After a post, or without JavaScript, the whole page is awaited. */
const streams = (exchange: Exchange, view: View): boolean =>
  exchange.method === 'GET' && !exchange.whole && !view.isErrorPage

/** Runs the server components as far as the status depends on them. */
async function runComponents(
  exchange: Exchange,
  renderer: Renderer,
  view: View,
): Promise<{ payload: Payload; stream?: FlightStream }> {
  const { flight, url } = exchange
  const { content, frames, action, isErrorPage } = view
  const { build } = renderer
  const forErrorPage = wantsErrorPage(exchange, build)
  const otherBuild = flight !== undefined && flight.build !== build && !forErrorPage
  const payload: Payload = { url: url.href, build, shell: frames[0]?.name ?? '' }
  if (isErrorPage) payload.errorPageDepth = frames.length
  if (action) Object.assign(payload, { result: action.result, formState: action.formState })

  // A page that runs only to let its error page through has reported its errors before.
  const report = (error: unknown): Thrown =>
    forErrorPage && !isErrorPage ? UNEXPECTED : reportThrown(exchange, error, isErrorPage)
  const render = (prepare: () => Promise<Prepared>): ReturnType<typeof renderFlight> =>
    renderFlight(exchange, prepare, report, action?.temporaryReferences)

  /** An action has run, and its caller must get the result even if the page then fails. */
  function rethrowUnlessAction(error: unknown): void {
    if (!flight || !action || error instanceof Redirect) throw error
    report(error)
  }
  /** Read after the components have run, since they can start a session or call `announce()`. */
  const afterShell = (): AfterShell => ({
    csrf: csrfTokenOf(exchange),
    announcement: flight && announcementOf(exchange),
  })

  if (otherBuild) {
    if (action) payload.announcement = announcementOf(exchange)
    return render(async () => ({ payload, serialise: true }))
  }

  if (isTestedReact) {
    return render(async () => {
      const state: WalkState = { ids: 0, needsFlight: false }
      try {
        payload.tree = await walkTree(exchange, content, frames, state, streams(exchange, view))
      } catch (error) {
        rethrowUnlessAction(error)
      }
      const serialise = state.needsFlight || flight !== undefined
      return { payload: serialise ? Object.assign(payload, afterShell()) : payload, serialise }
    })
  }

  // Flight does not say when everything outside <Suspense> is ready, but the HTML renderer does.
  warnIfUntested(exchange.app.log)
  const shell = Promise.withResolvers<AfterShell>()
  Object.assign(payload, { tree: plainTree(exchange, content, frames), afterShell: shell.promise })
  const rendered = await render(async () => ({ payload, serialise: true }))
  let failed = true
  try {
    await (await renderer.html()).waitForShell(rendered.stream!)
    failed = false
  } catch (error) {
    rethrowUnlessAction(error)
  }
  shell.resolve({ ...afterShell(), failed })
  return rendered
}

/** Answers with a page: as HTML in one pass or two, or as Flight for the browser router. */
export async function renderPage(
  exchange: Exchange,
  renderer: Renderer,
  view: View,
): Promise<Outcome> {
  const { flight, url } = exchange
  const { status, isErrorPage } = view
  const extra = flight ? '' : (renderer.extra?.(exchange) ?? '')
  const { payload, stream } = await runComponents(exchange, renderer, view)
  if (flight) {
    // The page has run first, so that one which turns a visitor away still hides its layouts.
    if (!isErrorPage && wantsErrorPage(exchange, renderer.build)) throw new ErrorPageWanted()
    const body = await new Promise<Body>((resolve) => stream!.read(bodyWriter(resolve)))
    return respond(body, status, { 'content-type': FLIGHT_TYPE })
  }

  const html = await renderer.html()
  const askedForNonce = exchange.usedNonce !== undefined
  const body = stream
    ? await html.renderDocument(stream, {
        extra,
        nonce: exchange.nonce,
        wholeUrl: streams(exchange, view)
          ? `${url.pathname}${url.search ? `${url.search}&` : '?'}${WHOLE_PARAM}=1`
          : undefined,
        // A refused form holds what was typed, and an error page has nothing better to give way to.
        keepDespiteErrors: status !== 200,
        formState: payload.formState,
        submission: exchange.peek<Submission>(SUBMISSION),
        onClientError: (error) => void reportThrown(exchange, error, isErrorPage),
        onFinish: (listener) => exchange.onFinish(listener),
      })
    : html.renderStatic(payload.tree, extra)
  // A page that turned out to hold no script needs no nonce, and can then be cached.
  if (!askedForNonce && Buffer.isBuffer(body) && !body.includes(exchange.nonce))
    exchange.usedNonce = undefined
  return respond(renderer.inspect?.(exchange, body) ?? body, status, {
    'content-type': 'text/html; charset=utf-8',
  })
}
