import { createFromReadableStream } from '@vitejs/plugin-rsc/browser'
import {
  ACTION_PARAM,
  FLIGHT_PARAM,
  FLIGHT_TYPE,
  REDIRECT_HEADER,
} from '../../core/http/protocol.ts'
import { completePayload, type Payload, STAYS_OPEN } from '../render/payload.ts'

/** A request that the server refused or did not answer. Its message is safe to show. */
export class CallError extends Error {
  override name = 'CallError'
  /** 0 if no answer came. */
  readonly status: number
  readonly code: string | undefined

  constructor(message: string, status: number, code?: string) {
    super(message)
    this.status = status
    this.code = code
  }
}

export type Fetched = { payload: Payload; redirect?: undefined } | { redirect: URL }

async function refusal(response: Response): Promise<CallError> {
  const { status, headers } = response
  const problem =
    headers.get('content-type') === 'application/problem+json'
      ? await response.json().catch(() => {})
      : // A link may lead to a large file, which the browser is about to load itself.
        void response.body?.cancel().catch(() => {})
  const error = new CallError(
    problem?.detail ?? `The server gave an unexpected answer (${status}). Try again.`,
    status,
    problem?.code,
  )
  if (problem?.stack) error.stack = problem.stack
  return error
}

export async function fetchPage(
  url: URL,
  build: string,
  init: RequestInit,
  call?: { id: string; temporaryReferences: unknown },
): Promise<Fetched> {
  // Appended as text, since `searchParams` would re-encode the rest of the query.
  let target = `${url.origin}${url.pathname}${url.search ? `${url.search}&` : '?'}${FLIGHT_PARAM}=${build}`
  if (call) target += `&${ACTION_PARAM}=${encodeURIComponent(call.id)}`
  try {
    const response = await fetch(target, init)
    const location = response.headers.get(REDIRECT_HEADER)
    if (location) return { redirect: new URL(location, url) }
    if (response.headers.get('content-type') !== FLIGHT_TYPE) throw await refusal(response)
    const options = { temporaryReferences: call?.temporaryReferences }
    const body = STAYS_OPEN
      ? response.body!.pipeThrough(new TransformStream(), { preventClose: true })
      : response.body!
    return { payload: await completePayload(createFromReadableStream<Payload>(body, options)) }
  } catch (error) {
    if (error instanceof CallError) throw error
    throw new CallError(
      'The connection failed, so this may not have been saved. Check it and try again.',
      0,
    )
  }
}
