import { randomUUID } from 'node:crypto'
import { readdirSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { sep } from 'node:path'
import sirv from 'sirv'

/** Serves the client build. The function returns false for a request that is not for a file. */
export function createAssets(
  folder: string,
  base: string,
  hashedFolder: string,
): (request: IncomingMessage, response: ServerResponse) => boolean {
  const serve = sirv(folder, {
    etag: true,
    gzip: true,
    brotli: true,
    dotfiles: true,
    extensions: [],
    setHeaders(response, path) {
      const hashed = path.startsWith(`/${hashedFolder}/`)
      response.setHeader(
        'cache-control',
        hashed ? 'public, max-age=31536000, immutable' : 'public, no-cache',
      )
      response.setHeader('x-content-type-options', 'nosniff')
    },
  })
  // Most requests are for pages, and one look-up is all that they should pay here.
  const firstSegments = new Set(
    readdirSync(folder).flatMap((name) => [name, encodeURI(name.replaceAll(sep, '/'))]),
  )
  return (request, response) => {
    const { url = '/', method } = request
    if ((method !== 'GET' && method !== 'HEAD') || !url.startsWith(`${base}/`)) return false
    const path = url.slice(base.length)
    if (!firstSegments.has(/^\/([^/?]*)/.exec(path)![1]!)) return false
    let served = true
    request.url = path
    response.setHeader('x-request-id', randomUUID())
    serve(request, response, () => void (served = false))
    request.url = url
    return served
  }
}
