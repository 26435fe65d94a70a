import {
  type CaughtFailure,
  ERROR_PAGE_SUFFIX,
  type Failure,
  FAILURE_HEADER,
  thrownOnServer,
  UNEXPECTED,
} from '../render/failure.ts'
import type { Payload } from '../render/payload.ts'
import { CallError, fetchPage } from './fetch-page.ts'

// Once encoded, both together must fit in a request header.
const MAX_MESSAGE = 500
const MAX_STACK = 1500

/** What Chromium, Firefox, Safari and Vite say when a script or its stylesheet cannot be loaded. */
export const isLoadError = (error: unknown): boolean =>
  error instanceof Error &&
  /dynamically imported module|importing a module script|preload CSS/i.test(error.message)

/** What the visitor may be told. Outside development, that is never an unexpected error's text. */
export function failureOf(error: unknown): Failure {
  const thrown = thrownOnServer(error)
  const details = import.meta.env.DEV && error instanceof Error ? error : undefined
  const stack = details?.stack?.slice(0, MAX_STACK)
  if (thrown && thrown.redirect === undefined)
    return { ...thrown, stack: thrown.status >= 500 ? stack : undefined }
  if (error instanceof CallError) {
    // A 404 here means that an action is gone, not the page.
    const status = error.status >= 400 && error.status !== 404 ? error.status : UNEXPECTED.status
    return { status, message: error.message, code: error.code ?? UNEXPECTED.code }
  }
  return { ...UNEXPECTED, message: details?.message ?? UNEXPECTED.message, stack }
}

/** Asks the server to render the error page, which is a server component like any other page. */
export async function fetchErrorPage(
  failed: Payload,
  error: unknown,
  caughtAt: number,
): Promise<Payload | undefined> {
  // If an error page is what failed, the next one must come from further out.
  const depth = Math.min(caughtAt, (failed.errorPageDepth ?? Infinity) - 1)
  if (depth < 0) return undefined
  const failure = failureOf(error)
  const caught: CaughtFailure = {
    ...failure,
    message: failure.message.slice(0, MAX_MESSAGE),
    depth,
  }
  const headers = { [FAILURE_HEADER]: encodeURIComponent(JSON.stringify(caught)) }
  // The server may know itself by another origin than the one in the address bar.
  const { pathname, search } = new URL(failed.url)
  const url = new URL(location.origin + pathname + search)
  const fetched = await fetchPage(url, failed.build + ERROR_PAGE_SUFFIX, {
    headers,
  }).catch(() => undefined)
  if (!fetched || fetched.redirect) return undefined
  return 'tree' in fetched.payload ? fetched.payload : undefined
}
