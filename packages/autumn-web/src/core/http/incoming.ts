import { BlockList, isIP, isIPv6 } from 'node:net'
import type { Readable } from 'node:stream'
import type { ServerConfig } from '../config/core.ts'
import type { Body } from './responses.ts'

/** A request as the transport delivers it: a socket, or a test. */
export interface Incoming {
  method: string
  /** Path and query, as sent. */
  target: string
  /** By lower-case name. */
  headers: Record<string, string | string[] | undefined>
  peer: string
  secure: boolean
  body: Readable | null
  /** Absent in a test. */
  socket?: { readonly localPort?: number | undefined }
}

/** The path of a request's `target`. */
export function withoutQuery(target: string): string {
  const end = target.indexOf('?')
  return end < 0 ? target : target.slice(0, end)
}

/** A response as the transport sends it. */
export interface Reply {
  status: number
  headers: Record<string, string | string[]>
  body: Body | ReadableStream<Uint8Array>
}

/** Whether all of a body is at hand, rather than still to come from a stream. */
export function isWhole(body: Reply['body']): body is string | Uint8Array | null {
  return body === null || typeof body === 'string' || body instanceof Uint8Array
}

/** Who is asking, and at which origin, once trusted proxies are taken into account. */
export type Locate = (incoming: Incoming) => { ip: string; origin: string }

const family = (address: string): 'ipv4' | 'ipv6' => (isIPv6(address) ? 'ipv6' : 'ipv4')
const listed = (value: unknown): string[] =>
  typeof value === 'string' ? value.split(',').map((item) => item.trim()) : []

/** Some proxies add the port, which would make each connection look like another visitor. */
const bareAddress = (hop: string): string =>
  hop.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2').replace(/^::ffff:(?=\d+\.)/i, '')

/** Tests a host name against `server.public_hosts`. As in a certificate, `*` stands for one label. */
export function hostMatcher({ public_hosts }: ServerConfig): (hostname: string) => boolean {
  const patterns = public_hosts.map((host) => host.toLowerCase().split('.'))
  return (hostname) => {
    const labels = hostname.split('.')
    const fits = (part: string, index: number): boolean =>
      part === '*' ? /^[a-z\d_-]{1,63}$/.test(labels[index]!) : part === labels[index]
    return patterns.some((pattern) => pattern.length === labels.length && pattern.every(fits))
  }
}

/**
 * The client chooses `Host`, so only a listed host is used. Scheme and port come from `public_url`.
 */
function publicOrigins(config: ServerConfig, publicUrl: URL): (host: string) => string {
  const { origin, protocol, port } = publicUrl
  if (config.public_hosts.length === 0) return () => origin
  const isListed = hostMatcher(config)
  return (host) => {
    const hostname = host.toLowerCase().replace(/:\d*$/, '')
    return isListed(hostname) ? `${protocol}//${hostname}${port && `:${port}`}` : origin
  }
}

export function createLocator(config: ServerConfig): Locate {
  const publicOrigin = config.public_url && publicOrigins(config, new URL(config.public_url))
  const proxies = new BlockList()
  for (const entry of config.trusted_proxies) {
    const [address = '', prefix] = entry.split('/')
    if (prefix) proxies.addSubnet(address, Number(prefix), family(address))
    else proxies.addAddress(address, family(address))
  }
  const trusts = (address: string): boolean =>
    config.trusted_proxies.length > 0 && proxies.check(address, family(address))

  return ({ headers, peer, secure }) => {
    let ip = peer.startsWith('::ffff:') ? peer.slice(7) : peer
    let host = String(headers.host ?? 'localhost')
    if (trusts(ip)) {
      host = listed(headers['x-forwarded-host']).at(-1) || host
      secure = listed(headers['x-forwarded-proto'])[0] === 'https' || secure
      // Each proxy appends its peer's address, so anything left of the first untrusted one can be
      // forged.
      const hops = listed(headers['x-forwarded-for'])
      while (hops.length > 0 && trusts(ip)) {
        const hop = bareAddress(hops.pop()!)
        if (!isIP(hop)) break
        ip = hop
      }
    }
    if (publicOrigin) return { ip, origin: publicOrigin(host) }
    // Other characters in `Host` could change the path. The empty origin makes the request a 400.
    const origin = /^[\w.:[\]-]+$/.test(host) ? `${secure ? 'https' : 'http'}://${host}` : ''
    return { ip, origin }
  }
}

/** A request in flight, as the transport holds it. */
export interface Answer {
  reply: Promise<Reply>
  /** Call once: when the last byte is sent, or with `complete` false when the client has left. */
  finish(status: number, complete: boolean): void
  fail(error: unknown): void
}
export type Handle = (incoming: Incoming) => Answer
