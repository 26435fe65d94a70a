import { renderToPipeableStream } from '@vitejs/plugin-rsc/rsc/server.node'
import { createElement } from 'react'
import type { Exchange } from '../../core/app/exchange.ts'
import { HttpError } from '../../core/http/errors.ts'
import { type Thrown, toDigest } from './failure.ts'
import type { Payload } from './payload.ts'
import { hasHints } from './react-internals/hints.ts'
import { pack } from './react-internals/packed.ts'
import { needsHydration } from './react-internals/references.ts'
import { isTestedReact } from './react-internals/version.ts'
import { sink } from './sink.ts'

export type FlightListener = (bytes: Buffer, last: boolean) => void

/** A Flight response as it is being written. */
export interface FlightStream {
  /** A client component has been met so far. */
  interactive: boolean
  /** What server components threw, by the digest that stands for it in the stream. */
  errors: Map<string, unknown>
  /** The packed tree, before it became text. */
  outline?: unknown
  /** Gives the listener what has been written so far, then the rest as it comes. */
  read(listener: FlightListener): void
  /** Like `read`, but keeps the bytes for a later `read`, which replaces this listener. */
  peek(listener: FlightListener): void
}

export interface Prepared {
  payload: Payload
  /** False if the tree can go straight to the HTML renderer. */
  serialise: boolean
}

/**
 * Runs `prepare` inside one Flight request, so that `cache` and resource hints are React's own and
 * have one scope. Flight serialises the payload only if `prepare` asks for it.
 */
export function renderFlight(
  exchange: Exchange,
  prepare: () => Promise<Prepared>,
  report: (error: unknown) => Thrown,
  temporaryReferences?: unknown,
): Promise<{ payload: Payload; stream?: FlightStream }> {
  return new Promise((resolve, reject) => {
    const written: Buffer[] = []
    let begun = false
    let ended = false
    let listener: FlightListener = (bytes) => void written.push(bytes)
    const stream: FlightStream = {
      interactive: false,
      errors: new Map(),
      read(follow) {
        listener = follow
        if (written.length > 0 || ended) follow(Buffer.concat(written.splice(0)), ended)
      },
      peek(follow) {
        if (written.length > 0 || ended) follow(Buffer.concat(written), ended)
        listener = (bytes, last) => {
          written.push(bytes)
          follow(bytes, last)
        }
      },
    }

    async function Root(): Promise<Payload | null> {
      begun = true
      try {
        const { payload, serialise } = await prepare()
        const needed = serialise || hasHints(exchange)
        resolve(needed ? { payload, stream } : { payload })
        if (!needed) return null
        // Development keeps React's own elements, for their warnings and stacks.
        if (import.meta.env.DEV || !isTestedReact || !('tree' in payload)) return payload
        const { tree, ...rest } = payload
        const { packed, outline } = pack(tree)
        stream.outline = outline
        return { ...rest, packed }
      } catch (error) {
        reject(error)
        return null
      }
    }

    const rendering = renderToPipeableStream(
      createElement(Root as never),
      {
        temporaryReferences,
        identifierPrefix: 'f',
        // Without this, development pages would carry every awaited value, query results included.
        debugChannel: import.meta.env.DEV ? sink(() => {}, reject) : undefined,
        onError(error: unknown): string {
          const digest = toDigest(report(error), stream.errors.size)
          stream.errors.set(digest, error)
          return digest
        },
      },
      { onClientReference: ({ id }) => void (stream.interactive ||= needsHydration(id)) },
    )
    rendering.pipe(
      sink((bytes, last) => {
        ended = last
        listener(bytes, last)
      }, reject),
    )
    exchange.onFinish(() => {
      if (ended) return
      const left = new HttpError(499, 'The client has left.')
      rendering.abort(left)
      // `Root` will never run now, and middleware is waiting for its `next()`.
      if (!begun) reject(left)
    })
  })
}
