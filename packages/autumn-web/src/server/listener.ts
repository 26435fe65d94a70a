import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import type { ServerConfig } from '../core/config/core.ts'
import { SetupError } from '../core/config/setup-error.ts'
import type { Handle } from '../core/http/incoming.ts'
import { answerNode } from './node-adapter.ts'
import { Connections } from './connections.ts'

const SWEEP_MS = 25
/**
 * The listen backlog, which the system caps. With Node's 511, a burst would crowd out the probes.
 */
const BACKLOG = 65_535

export interface Listener {
  port: number
  /** Stops accepting, and resolves when the requests in flight have been answered. */
  drain(): Promise<void>
  /** Drops every connection, and says how many there were. */
  cut(): number
}

/** Node's own answer to an unknown `Expect` would be lost on a client that is still sending. */
const expectationFailed: Handle = () => ({
  reply: Promise.resolve({ status: 417, headers: {}, body: null }),
  finish() {},
  fail() {},
})

function listenError(error: NodeJS.ErrnoException, { host, port }: ServerConfig): SetupError {
  const otherPort = 'choose another port with PORT or server.port.'
  const reasons: Record<string, string> = {
    EADDRINUSE: `Port ${port} on ${host} is already in use. Stop what holds it, or ${otherPort}`,
    EACCES: `This user may not listen on port ${port}. Ports below 1024 need privileges: ${otherPort}`,
  }
  const { code = 'unknown' } = error
  const otherwise = `The server cannot listen on "${host}" (${code}). Set HOST or server.host to an address of this machine, such as 0.0.0.0.`
  return new SetupError(reasons[code] ?? otherwise, { cause: error })
}

export async function listen(
  config: ServerConfig,
  onRequest: RequestListener,
  onConnection?: () => void,
): Promise<Listener> {
  const ms = (seconds: number): number => Math.ceil(seconds * 1000)
  const requestTimeout = ms(config.request_timeout_secs)
  const connections = new Connections()
  const server = createServer(
    {
      keepAliveTimeout: ms(config.keep_alive_timeout_secs),
      headersTimeout: Math.min(ms(config.headers_timeout_secs), requestTimeout),
      requestTimeout,
      // Node's default would let a slow client stay up to 30 s past its limit.
      connectionsCheckingInterval: 1000,
    },
    (request, response) => connections.serve(request, response, onRequest),
  )
  server.on('clientError', (error, socket) => connections.refuse(socket as Socket, error))
  server.on('checkExpectation', (request, response) =>
    connections.serve(
      request,
      response,
      () => void answerNode(expectationFailed, request, response),
    ),
  )
  server.on('connection', (socket) => {
    connections.add(socket)
    onConnection?.()
  })
  const { port, host, send_timeout_secs: sendTimeout } = config
  await once(server.listen({ port, host, backlog: BACKLOG }), 'listening').catch((error) => {
    throw listenError(error, config)
  })
  // A failed accept, as when file descriptors run out, must not crash the server.
  server.on('error', () => {})
  if (sendTimeout > 0) {
    const watch = setInterval(() => connections.cutStalled(sendTimeout), 1000).unref()
    server.once('close', () => clearInterval(watch))
  }

  return {
    port: (server.address() as AddressInfo).port,
    async drain() {
      // `close()` calls this method, which would cut a finished response that a slow client is
      // still reading.
      server.closeIdleConnections = () => {}
      server.close()
      // Node's own `close` waits for sockets that have never sent a request, or fall idle later.
      while (connections.size > 0) {
        connections.closeIdle()
        await new Promise((resolve) => setTimeout(resolve, SWEEP_MS))
      }
    },
    cut() {
      const { size } = connections
      connections.cutAll()
      return size
    },
  }
}
