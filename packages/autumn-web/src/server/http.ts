import { once } from 'node:events'
import { createServer, type RequestListener, type ServerResponse } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import type { ServerConfig } from '../config/core.ts'
import { SetupError } from '../config/setup-error.ts'

const SWEEP_MS = 25

/** Node keeps the response that a socket is sending here. Tracking it would cost every request. */
type Connection = Socket & { _httpMessage?: ServerResponse | null }

export interface Listener {
  port: number
  /** Stops accepting, and resolves when the requests in flight have been answered. */
  drain(): Promise<void>
  /** Drops every connection, and says how many there were. */
  cut(): number
}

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

export async function listen(config: ServerConfig, onRequest: RequestListener): Promise<Listener> {
  const ms = (seconds: number): number => Math.ceil(seconds * 1000)
  const requestTimeout = ms(config.request_timeout_secs)
  const server = createServer(
    {
      keepAliveTimeout: ms(config.keep_alive_timeout_secs),
      headersTimeout: Math.min(ms(config.headers_timeout_secs), requestTimeout),
      requestTimeout,
      // Node's default would let a slow client stay up to 30 s past its limit.
      connectionsCheckingInterval: 1000,
    },
    onRequest,
  )
  const connections = new Set<Connection>()
  server.on('connection', (socket) => {
    connections.add(socket)
    socket.once('close', () => connections.delete(socket))
  })
  await once(server.listen(config.port, config.host), 'listening').catch((error) => {
    throw listenError(error, config)
  })

  // Node's own `close` waits for sockets that have never sent a request, or fall idle later.
  function sweep(): void {
    for (const socket of connections) {
      if (socket._httpMessage) socket._httpMessage.shouldKeepAlive = false
      else socket.destroySoon()
    }
  }
  return {
    port: (server.address() as AddressInfo).port,
    async drain() {
      // It would also cut a response that has ended but is still on its way to a slow reader.
      server.closeIdleConnections = () => {}
      server.close()
      while (connections.size > 0) {
        sweep()
        await new Promise((resolve) => setTimeout(resolve, SWEEP_MS))
      }
    },
    cut() {
      const { size } = connections
      for (const socket of connections) socket.destroy()
      return size
    },
  }
}
