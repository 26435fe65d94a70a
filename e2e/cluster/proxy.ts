import { once } from 'node:events'
import { createServer, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'

export const isReady = (url: string): Promise<boolean> =>
  fetch(`${url}/ready`).then(
    (response) => response.text().then(() => response.ok),
    () => false,
  )

/** A load balancer that follows `/ready`. It never retries, so every failure shows. */
export async function startProxy() {
  const backends = new Map<string, boolean>()
  let turn = 0
  const server = createServer((incoming, outgoing) => {
    const ready = [...backends.keys()].filter((url) => backends.get(url))
    if (ready.length === 0) return void outgoing.writeHead(503).end()
    const { method, headers, url: path } = incoming
    const upstream = request(
      ready[turn++ % ready.length]!,
      { method, headers, path, agent: false },
      (response) => {
        response
          .on('error', () => outgoing.destroy())
          .pipe(outgoing.writeHead(response.statusCode!, response.headers))
      },
    )
    incoming.pipe(upstream).on('error', () => outgoing.destroy())
  })
  server.keepAliveTimeout = 0
  await once(server.listen(0, '127.0.0.1'), 'listening')

  async function follow(url: string) {
    while (server.listening && backends.has(url)) {
      const ready = await isReady(url)
      if (backends.has(url)) backends.set(url, ready)
      await delay(100)
    }
  }

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    add(url: string) {
      backends.set(url, false)
      void follow(url)
    },
    remove: (url: string) => backends.delete(url),
    sendsTo: (url: string) => backends.get(url) === true,
    stop: () => server.close().closeAllConnections(),
  }
}
