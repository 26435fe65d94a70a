import { once } from 'node:events'
import { type IncomingMessage, request } from 'node:http'
import { text } from 'node:stream/consumers'

type Headers = Record<string, string | undefined>

export const HTML = { accept: 'text/html' }

/** The hidden fields of the page's form that holds the field `having`. */
export function hiddenFields(html: string, having = ''): Record<string, string> {
  const form =
    html
      .split('<form')
      .slice(1)
      .find((part) => part.includes(`name="${having}`)) ?? ''
  const inputs = form.matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g)
  const plain = (value = '') => value.replaceAll('&quot;', '"').replaceAll('&amp;', '&')
  return Object.fromEntries([...inputs].map(([, name, value]) => [name, plain(value)]))
}

/** A client with a cookie jar. Unlike `fetch`, it sends only the headers that a test gives it. */
export function visitor(url: string, jar = new Map<string, string>()) {
  async function send(method: string, path: string, headers: Headers = {}, body?: string) {
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ') || undefined
    const given = Object.entries({ cookie, ...headers }).filter(([, value]) => value !== undefined)
    const sent = request(url + path, { method, headers: Object.fromEntries(given), agent: false })
    const [response] = (await once(sent.end(body), 'response')) as [IncomingMessage]
    for (const line of response.headers['set-cookie'] ?? []) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!
      if (line.includes('Max-Age=0')) jar.delete(name!)
      else jar.set(name!, value!)
    }
    const content = await text(response)
    const status = response.statusCode
    return { status, headers: response.headers, text: content, json: () => JSON.parse(content) }
  }
  const form = (path: string, fields: Record<string, string>, headers: Headers = {}) =>
    send(
      'POST',
      path,
      { 'content-type': 'application/x-www-form-urlencoded', ...headers },
      String(new URLSearchParams(fields)),
    )
  return {
    jar,
    send,
    form,
    get: (path: string, headers?: Headers) => send('GET', path, headers),
    post: (path: string, value: unknown) =>
      send('POST', path, { origin: url }, JSON.stringify(value)),
    /** Someone else who holds the same cookies now. */
    copy: (at = url) => visitor(at, new Map(jar)),
  }
}

export type Visitor = ReturnType<typeof visitor>
