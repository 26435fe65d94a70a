import { STAYS_OPEN, type Submission } from '../render/payload.ts'

type Piece = string | { base64: string }

declare global {
  var __autumn: Piece[] | undefined
  /** An inline script has begun to follow a `redirect()`. */
  var __autumnRedirected: true | undefined
  var __autumnSubmission: Submission | undefined
}

/** The Flight stream that arrives in the document's inline scripts. */
export function inlineFlight(): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder()
  return new ReadableStream({
    start(controller) {
      function take(piece: Piece): number {
        controller.enqueue(
          typeof piece === 'string'
            ? encoder.encode(piece)
            : Uint8Array.from(atob(piece.base64), (byte) => byte.charCodeAt(0)),
        )
        return 0
      }
      const pieces = (globalThis.__autumn ??= [])
      pieces.splice(0).forEach(take)
      pieces.push = take
      if (STAYS_OPEN) return
      if (document.readyState === 'loading')
        document.addEventListener('DOMContentLoaded', () => controller.close())
      else controller.close()
    },
  })
}
