import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import type { App } from '../../core/app/app.ts'
import { compress, qualityOf } from '../../core/http/compress.ts'
import { type FileRequest, fileResponse } from '../../core/http/file-response.ts'
import { type Incoming, type Reply, withoutQuery } from '../../core/http/incoming.ts'
import { runtimeOf } from '../../plugin/runtime.ts'
import type { BuildInfo } from '../build.ts'
import { replyFromDisk } from './reply-from-disk.ts'
import { cacheControlOf, CODINGS, contentTypeOf, listFiles, typeOf } from './client-files.ts'
import { sharedAssets } from './shared.ts'

/** The query that counts how many replicas have been asked for a missing file. */
const TRIES = /^_try=(\d{1,2})$/
/** Safari follows 16 redirects, and other browsers 20. */
const MAX_TRIES = 15
/** As Vite names a file: `index-D4f_x9Qa.js`. No segment can lead out of the folder. */
const HASHED_NAME = /^(?:\/[\w@-][\w@.-]*)*\/[^/\\\0]{0,200}[.-][\w-]{8,32}\.\w{1,8}$/

export interface Assets {
  /** The path within the build that this request asks for, if it may be for a file. */
  match(incoming: Incoming): string | undefined
  /** Gives nothing if there is no such file after all. It never rejects. */
  reply(name: string, incoming: Incoming): Promise<Reply | undefined>
  /** Resolves once other replicas can serve this build's files. */
  publish(): Promise<unknown>
}

function decoded(path: string): string | undefined {
  try {
    // An encoded slash stays encoded, and so names no file.
    return /%2f/i.test(path) ? undefined : decodeURIComponent(path)
  } catch {
    return undefined
  }
}

/** Redirects the browser to the same file, so that the load balancer picks another replica. */
function redirectToAnotherReplica(count: number): Reply {
  const headers = {
    location: `?_try=${count}`,
    'cache-control': 'no-store',
    'access-control-allow-origin': '*',
    // Some balancers choose a replica for each connection, not for each request.
    connection: 'close',
  }
  return { status: 307, headers, body: null }
}

/** Serves the client build, and the hashed files of the builds that run beside it. */
export function createAssets(app: App, base: string, { assetsDir, hashed }: BuildInfo): Assets {
  const folder = join(app.root, 'dist/client')
  const log = app.log.named('assets')
  // Only a name from this list reaches the disk.
  const files = new Set(listFiles(folder))
  const shared = sharedAssets(app, folder, hashed)
  const exists = (name: string): boolean =>
    files.has(name) || CODINGS.some(([, suffix]) => files.has(name + suffix))

  const looksHashed = (name: string): boolean =>
    name.startsWith(`${assetsDir}/`) &&
    HASHED_NAME.test(name.slice(assetsDir.length)) &&
    typeOf(name) !== undefined

  /** An app can have routes below `/assets` too. No request for one is redirected. */
  function hasRoute(name: string): boolean {
    const { path } = runtimeOf(app).table().match(name.split('/')).value
    return path?.startsWith(`/${assetsDir}/`) ?? false
  }

  function headersFor(name: string): Record<string, string> {
    // Module scripts and fonts are loaded with CORS, and a CDN passes this header on.
    const open = app.server.asset_url || name.startsWith(`${assetsDir}/`)
    return {
      'content-type': contentTypeOf(name),
      'cache-control': cacheControlOf(name, assetsDir),
      ...(open && { 'access-control-allow-origin': '*' }),
    }
  }

  async function ownFile(name: string, request: FileRequest): Promise<Reply | undefined> {
    const headers = headersFor(name)
    const copies = CODINGS.filter(([, suffix]) => files.has(name + suffix))
    if (copies.length > 0) headers.vary = 'Accept-Encoding'
    const quality = (coding: string): number => qualityOf(coding, request.header('accept-encoding'))
    for (const [coding, suffix] of copies.toSorted((a, b) => quality(b[0]) - quality(a[0]))) {
      if (quality(coding) <= 0) break
      const encoded = { ...headers, 'content-encoding': coding }
      const reply = await replyFromDisk(request, join(folder, name + suffix), encoded)
      if (reply) return reply
    }
    // As under `vite dev`, `game.wasm.br` is WebAssembly that has been compressed.
    const [coding] = CODINGS.find(([, suffix]) => name.endsWith(suffix)) ?? []
    const inner = coding && typeOf(name.slice(0, -3))
    if (inner) Object.assign(headers, { 'content-type': inner, 'content-encoding': coding })
    return files.has(name) ? replyFromDisk(request, join(folder, name), headers) : undefined
  }

  async function sharedFile(name: string, request: FileRequest): Promise<Reply | undefined> {
    const bytes = await shared?.get(name)
    if (!bytes) return undefined
    const facts = { size: bytes.length, etag: `"${bytes.length}"`, lastModified: new Date(0) }
    const { status, headers, pieces } = fileResponse(request, facts, headersFor(name))
    const parts = pieces.map((piece) =>
      typeof piece === 'string' ? Buffer.from(piece) : bytes.subarray(piece.start, piece.end + 1),
    )
    const reply = { status, headers, body: parts[1] ? Buffer.concat(parts) : (parts[0] ?? null) }
    await compress(reply, request.header('accept-encoding'))
    return reply
  }

  async function find(name: string, incoming: Incoming): Promise<Reply | undefined> {
    const { method, headers, target } = incoming
    const request: FileRequest = { method, header: (key) => headers[key] as string | undefined }
    // The file can be gone: building in the same folder deletes files under the running server.
    if (exists(name)) {
      const own = await ownFile(name, request)
      return own ?? (looksHashed(name) ? sharedFile(name, request) : undefined)
    }
    const [path, query] = target.split('?', 2) as [string, string?]
    const tries = query === undefined ? 0 : Number(TRIES.exec(query)?.[1])
    const found = tries > 0 ? undefined : await sharedFile(name, request)
    // A request with any other query is not redirected, since the redirect would drop the query.
    if (found || Number.isNaN(tries) || hasRoute(name)) return found
    if (tries < MAX_TRIES) return redirectToAnotherReplica(tries + 1)
    incoming.target = path
    return undefined
  }

  function failure(name: string, error: unknown): Reply {
    log.error('A static file could not be read.', { file: name, error })
    app.reportError(error)
    const busy = /^(EMFILE|ENFILE|ENOMEM)$/.test((error as NodeJS.ErrnoException).code ?? '')
    return { status: busy ? 503 : 500, headers: busy ? { 'retry-after': '1' } : {}, body: null }
  }

  return {
    match({ method, target }) {
      if ((method !== 'GET' && method !== 'HEAD') || !target.startsWith(`${base}/`))
        return undefined
      const path = withoutQuery(target).slice(base.length + 1)
      const name = path.includes('%') ? decoded(path) : path
      return name && (exists(name) || looksHashed(name)) ? name : undefined
    },
    async reply(name, incoming) {
      const reply = await find(name, incoming).catch((error: unknown) => failure(name, error))
      if (reply) {
        reply.headers['x-request-id'] = randomUUID()
        reply.headers['x-content-type-options'] = 'nosniff'
      }
      return reply
    },
    publish: async () => shared?.publish(),
  }
}
