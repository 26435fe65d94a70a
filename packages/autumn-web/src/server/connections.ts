import {
  type IncomingMessage,
  type RequestListener,
  type ServerResponse,
  STATUS_CODES,
} from 'node:http'
import type { Socket } from 'node:net'

/** Requests that a client may send on one connection before it has read the first answer. */
const MAX_PIPELINED = 64

/** How long a client whose headers were refused may go on sending before it reads why. */
const LINGER_MS = 5000

/** The statuses that Node itself uses. Any other parse error is a 400. */
const CLIENT_ERRORS: Record<string, number> = {
  ERR_HTTP_REQUEST_TIMEOUT: 408,
  HPE_CHUNK_EXTENSIONS_OVERFLOW: 413,
  HPE_HEADER_OVERFLOW: 431,
}

interface Connection {
  /** The response that is being made or sent. */
  response: ServerResponse | undefined
  pipelined: number
  /** The bytes sent as of the last check, and for how many seconds that number has not changed. */
  sent: number
  stalledSecs: number
}

const eventStreams = new WeakSet<ServerResponse>()

/**
 * Exempts an event stream from `server.send_timeout_secs`: a sleeping tab reads its events later.
 */
export function exemptFromSendTimeout(response: ServerResponse): void {
  eventStreams.add(response)
}

/** A server's open sockets, and what each is doing. */
export class Connections {
  readonly #all = new Map<Socket, Connection>()

  get size(): number {
    return this.#all.size
  }

  add(socket: Socket): void {
    this.#all.set(socket, { response: undefined, pipelined: 0, sent: 0, stalledSecs: 0 })
    socket.once('close', () => this.#all.delete(socket))
  }

  /**
   * Hands a connection's requests over one at a time. Node would start all that are pipelined, hold
   * their answers in memory, and tell none of them when the client leaves.
   */
  serve(request: IncomingMessage, response: ServerResponse, onRequest: RequestListener): void {
    const connection = this.#all.get(request.socket)
    if (!connection || request.socket.destroyed) return
    if (response.socket) {
      connection.response = response
      response.on('close', () => {
        if (connection.response === response) connection.response = undefined
      })
      return onRequest(request, response)
    }
    if (++connection.pipelined > MAX_PIPELINED) return void request.socket.destroy()
    response.once('socket', () => {
      connection.pipelined--
      connection.response = response
      // Node is still in the middle of attaching the socket.
      process.nextTick(() => this.serve(request, response, onRequest))
    })
  }

  /**
   * Answers a request that Node could not parse. Node would close the socket at once, and a client
   * that is still sending would never see the status.
   */
  refuse(socket: Socket, { code = '' }: NodeJS.ErrnoException): void {
    const response = this.#all.get(socket)?.response
    // After a parse error the rest cannot be parsed either, and each further chunk calls this
    // again.
    const lingers = code.startsWith('HPE_') && !response
    if (lingers && socket.writableEnded) return
    const status = CLIENT_ERRORS[code] ?? 400
    if (socket.writable && !response?.headersSent)
      socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`)
    if (!lingers) return void socket.destroy()
    const timer = setTimeout(() => socket.destroy(), LINGER_MS).unref()
    socket.end().once('close', () => clearTimeout(timer))
  }

  /** Call it once a second. Resets the connections whose client has read nothing for too long. */
  cutStalled(limitSecs: number): void {
    for (const [socket, connection] of this.#all) {
      const sent = socket.writableLength > 0 ? socket.bytesWritten - socket.writableLength : -1
      const stalled = sent >= 0 && sent === connection.sent
      connection.sent = sent
      connection.stalledSecs = stalled ? connection.stalledSecs + 1 : 0
      // A TCP reset, since a normal close would leave the unsent bytes in the kernel's buffer.
      if (connection.stalledSecs >= limitSecs && !eventStreams.has(connection.response!))
        socket.resetAndDestroy()
    }
  }

  /** Closes the idle connections, and has the others close after their response. */
  closeIdle(): void {
    for (const [socket, { response }] of this.#all) {
      if (response) response.shouldKeepAlive = false
      else socket.destroySoon()
    }
  }

  cutAll(): void {
    for (const socket of this.#all.keys()) socket.destroy()
  }
}
