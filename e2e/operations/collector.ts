import { once } from 'node:events'
import { createServer } from 'node:http'
import { createServer as createHttp2Server } from 'node:http2'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export interface Export {
  path: string
  type: string
  body: Buffer
}

/** Receives OTLP. A `stuck` one takes requests and never answers. */
export async function startCollector(kind: 'http' | 'grpc' | 'stuck') {
  const received: Export[] = []
  const server = (kind === 'grpc' ? createHttp2Server : createServer)(async (request, response) => {
    const type = request.headers['content-type']
    received.push({ path: request.url, type, body: await buffer(request) })
    if (kind === 'stuck') return
    response.setHeader('content-type', type)
    if (kind === 'grpc') response.addTrailers({ 'grpc-status': '0' })
    // In gRPC an empty message still has its five-byte frame.
    response.end(kind === 'grpc' ? Buffer.alloc(5) : type.includes('json') ? '{}' : '')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { received, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}
