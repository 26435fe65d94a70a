import type { App, RequestWrapper } from '../../plugin/index.ts'
import { PROBES } from '../actuator/index.ts'

/** Counts, times and logs each request. Every request pays for this, so it does little. */
export function observeRequests(app: App): RequestWrapper {
  const log = app.log.named('http')
  const { json } = app.logs
  let active = 0
  const observe = app.metrics.histogram(
    'http_request_duration_seconds',
    'Time from a request to the last byte of its response.',
    ['method', 'route', 'status'],
  )
  app.metrics.gauge('http_requests_in_flight', 'Requests being answered.', [], () => [
    { labels: [], value: active },
  ])

  return (exchange, next) => {
    const start = performance.now()
    active++
    exchange.onFinish((status) => {
      const ms = performance.now() - start
      const { method, route, id: request_id, ip } = exchange
      active--
      observe([method, route ?? 'unmatched', `${status}`], ms / 1000)

      // The query is left out: it can hold a token.
      const path = exchange.url.pathname
      const duration_ms = Math.round(ms * 10) / 10
      const write = status === 200 && PROBES.has(route!) ? log.debug : log.info
      if (json) write('request', { method, path, route, status, duration_ms, ip, request_id })
      else write(`${method} ${path} ${status} ${duration_ms}ms`, { request_id })
    })
    return next()
  }
}
