import type { ReactNode } from 'react'
import type { Exchange } from '../../core/app/exchange.ts'
import { describeError } from '../../core/app/problem.ts'
import { Redirect } from '../../core/app/redirect.ts'
import { FLIGHT_TYPE, WHOLE_PARAM } from '../../core/http/protocol.ts'
import { type Body, type Outcome, respond } from '../../core/http/responses.ts'
import type { Frame } from '../router/table.ts'
import { announcementOf } from './announce.ts'
import { type FlightStream, renderFlight } from './flight.ts'
import { csrfTokenOf, SUBMISSION } from './form-support.ts'
import type * as Html from './html.tsx'
import { outlet } from './outlet.ts'
import type { Payload, Submission } from './payload.ts'
import { renderTree } from './tree.tsx'
import type { Page } from './walk.ts'

/** What rendering needs to know of the running code. */
export interface Renderer {
  build: string
  html(): typeof Html | Promise<typeof Html>
  /** Development's additions to a document. Called before rendering begins. */
  extra?: ((exchange: Exchange) => string) | undefined
  /** Development's look at a finished document. */
  inspect?: ((exchange: Exchange, body: Body) => Body) | undefined
}

export interface View {
  content: ReactNode
  frames: Frame[]
  status: number
  /** The outcome of the action that this render follows. */
  action?: Pick<Payload, 'result' | 'formState'> & { temporaryReferences?: unknown }
}

/** The status has been sent, so a streamed part that fails can only say so in its place. */
function lateError(exchange: Exchange, error: unknown): ReactNode {
  // That status is 200, and no cache may take the page for a good one.
  exchange.personal = true
  if (!(error instanceof Redirect))
    return <p role="alert">{describeError(exchange, error).message}</p>
  return (
    <p>
      <meta httpEquiv="refresh" content={`0;url=${error.location}`} />
      <a href={error.location}>Continue</a>
    </p>
  )
}

function flightBody(exchange: Exchange, stream: FlightStream): Promise<Body> {
  return new Promise((resolve) => {
    const send = outlet(resolve)
    stream.read((bytes, last) => {
      if (last) for (const error of stream.errors.values()) report(exchange, error)
      send(bytes, last)
    })
  })
}

function report(exchange: Exchange, error: unknown): void {
  exchange.personal = true
  if (!(error instanceof Redirect)) describeError(exchange, error)
}

/** Answers with a page: as HTML in one pass or two, or as Flight for the browser router. */
export async function renderPage(
  exchange: Exchange,
  renderer: Renderer,
  view: View,
): Promise<Outcome> {
  const { flight, url } = exchange
  const { frames, status, action } = view
  const { build } = renderer
  const extra = flight ? '' : (renderer.extra?.(exchange) ?? '')
  const page: Page = {
    ids: 0,
    needsFlight: false,
    onLateError: (error) => lateError(exchange, error),
  }

  async function prepare(): Promise<{ payload: Payload; serialise: boolean }> {
    const payload: Payload = { url: url.href, build, shell: frames[0]?.name ?? '' }
    if (flight && flight.build !== build) {
      if (action)
        Object.assign(payload, { result: action.result, announcement: announcementOf(exchange) })
      return { payload, serialise: true }
    }
    try {
      payload.tree = (await renderTree(exchange, view.content, frames, page)) as ReactNode
    } catch (error) {
      // The action has run, and its caller must learn that whatever became of the page.
      if (!flight || !action || error instanceof Redirect) throw error
      report(exchange, error)
    }
    const serialise = page.needsFlight || flight !== undefined
    if (serialise) payload.csrf = csrfTokenOf(exchange)
    if (flight) payload.announcement = announcementOf(exchange)
    if (action) Object.assign(payload, { result: action.result, formState: action.formState })
    return { payload, serialise }
  }

  const { payload, stream } = await renderFlight(exchange, prepare, action?.temporaryReferences)
  if (flight)
    return respond(await flightBody(exchange, stream!), status, { 'content-type': FLIGHT_TYPE })

  const html = await renderer.html()
  const streams = exchange.method === 'GET' && status === 200 && !exchange.whole
  const askedForNonce = exchange.usedNonce !== undefined
  const body = stream
    ? await html.renderDocument(stream, {
        extra,
        nonce: exchange.nonce,
        wholeUrl: streams
          ? `${url.pathname}${url.search ? `${url.search}&` : '?'}${WHOLE_PARAM}=1`
          : undefined,
        formState: payload.formState,
        submission: exchange.peek<Submission>(SUBMISSION),
        onError: (error) => report(exchange, error),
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
