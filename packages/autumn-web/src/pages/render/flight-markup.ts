import { renderToReadableStream } from '@vitejs/plugin-rsc/rsc/server.node'
import type { ReactNode } from 'react'
import { clientComponentInMail } from './react-internals/walk.ts'
import { SERVER_ONLY, withScope } from './scope.ts'

/** Runs a mail's server components with Flight, for a React version that the walk is not tested on. */
export async function toFlight(node: ReactNode): Promise<Buffer> {
  const errors: unknown[] = []
  const stream = renderToReadableStream(
    withScope(node, SERVER_ONLY),
    { onError: (error: unknown) => void errors.push(error) },
    {
      onClientReference: ({ id, name }) => void errors.push(clientComponentInMail(`${id}#${name}`)),
    },
  )
  const bytes = Buffer.from(await new Response(stream).arrayBuffer())
  if (errors.length > 0) throw errors[0]
  return bytes
}
