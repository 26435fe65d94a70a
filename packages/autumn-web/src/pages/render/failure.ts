// How a failed render is described between the server and the browser. Both sides import this file.
import type { ReactNode } from 'react'

/** What the visitor may know of an error. */
export interface Failure {
  status: number
  message: string
  code: string
  /** Of the request that logged it. An error in the browser has none. */
  requestId?: string | undefined
  /** In development only. */
  stack?: string | undefined
}

/** What became of a server component that threw. React sends it as the error's `digest`. */
export type Thrown = { redirect: string } | (Failure & { redirect?: undefined })

const DIGEST_PREFIX = 'autumn:'

/** @param index makes the digest unique within its response */
export const toDigest = (thrown: Thrown, index: number): string =>
  DIGEST_PREFIX + JSON.stringify({ ...thrown, index })

export const digestOf = (error: unknown): string | undefined => {
  const digest = (error as { digest?: unknown } | null | undefined)?.digest
  return typeof digest === 'string' && digest.startsWith(DIGEST_PREFIX) ? digest : undefined
}

/** `undefined` unless the error came from a server component. */
export function thrownOnServer(error: unknown): Thrown | undefined {
  const digest = digestOf(error)
  return digest === undefined ? undefined : JSON.parse(digest.slice(DIGEST_PREFIX.length))
}

export interface BoundaryProps {
  /** How many of the route's folders, from the root, are outside this error boundary. */
  depth: number
  children?: ReactNode
}

/** Follows the build in `?_rsc=` to ask for a URL's error page, which caches must keep apart. */
export const ERROR_PAGE_SUFFIX = '.error'
/** The request header that holds a `CaughtFailure`, as URL-encoded JSON. */
export const FAILURE_HEADER = 'x-autumn-failure'
export type CaughtFailure = Failure & Pick<BoundaryProps, 'depth'>

export const UNEXPECTED: Failure = {
  status: 500,
  message: 'Something went wrong on our side.',
  code: 'internal_server_error',
}
