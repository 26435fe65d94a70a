import { renderToPipeableStream } from '@vitejs/plugin-rsc/rsc/server.node'
import { createElement } from 'react'
import type { Exchange } from '../../core/app/exchange.ts'
import { HttpError } from '../../core/http/errors.ts'
import { hasHints } from './hints.ts'
import { pack } from './packed.ts'
import type { Payload } from './payload.ts'
import { sink } from './sink.ts'

/** A Flight response as it is being written. */
export interface FlightStream {
  /** A client component has been met so far. */
  interactive: boolean
  /** What server components threw, by the digest that stands for it in the stream. */
  errors: Map<string, unknown>
  /** The packed tree, before it became text. */
  outline?: unknown
  /** Replays what has been written, then follows. */
  read(listener: (bytes: Buffer, last: boolean) => void): void
}

export type Rendered = { payload: Payload; stream?: FlightStream }

// plugin-rsc adds this client component beside every stylesheet in development.
const DEV_HELPER = 'remove-duplicate-server-css'

/**
 * Runs `prepare` inside one Flight request, so that `cache` and resource hints are React's own and
 * have one scope. Flight serialises the payload only if `prepare` asks for it.
 */
export function renderFlight(
  exchange: Exchange,
  prepare: () => Promise<{ payload: Payload; serialise: boolean }>,
  temporaryReferences?: unknown,
): Promise<Rendered> {
  return new Promise((resolve, reject) => {
    const written: Buffer[] = []
    let begun = false
    let ended = false
    let listener: Parameters<FlightStream['read']>[0] | undefined
    const stream: FlightStream = {
      interactive: false,
      errors: new Map(),
      read(follow) {
        listener = follow
        if (written.length > 0 || ended) follow(Buffer.concat(written.splice(0)), ended)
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
        if (import.meta.env.DEV || !('tree' in payload)) return payload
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
          const digest = String(stream.errors.size)
          stream.errors.set(digest, error)
          return digest
        },
      },
      { onClientReference: ({ id }) => void (stream.interactive ||= !id.includes(DEV_HELPER)) },
    )
    rendering.pipe(
      sink((bytes, last) => {
        ended = last
        if (listener) listener(bytes, last)
        else written.push(bytes)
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
