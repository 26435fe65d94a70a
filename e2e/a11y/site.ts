import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'

export const page = (content = '', head = ''): string =>
  `<!doctype html><html lang="en"><title>Page</title>${head}<a href="#main">Skip</a><main id="main"><h1>Page</h1>${content}</main>`

type Answer = string | ((request: IncomingMessage, response: ServerResponse) => unknown)

export const redirectTo =
  (location: string): Answer =>
  (_, response) =>
    response.writeHead(302, { location }).end()

/** Serves pages by path, and records each request as `METHOD target cookie`. */
export async function serveSite(answers: Record<string, Answer>) {
  const requests: string[] = []
  const server = createServer((request, response) => {
    const { method, url, headers } = request
    if (url !== '/favicon.ico') requests.push(`${method} ${url} ${headers.cookie ?? ''}`.trim())
    const answer = answers[url!.split('?')[0]!]
    response.setHeader('content-type', 'text/html; charset=utf-8')
    if (typeof answer === 'function') answer(request, response)
    else response.writeHead(answer === undefined ? 404 : 200).end(answer ?? page())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url, requests, [Symbol.dispose]: () => server.close().closeAllConnections() }
}
