import { currentApp, currentExchange } from '../../core/app/context.ts'
import type { Plugin } from '../../core/app/hooks.ts'
import { withBase } from '../../core/http/base.ts'
import { notFound } from '../../core/http/errors.ts'
import type { Handler } from '../../core/http/types.ts'
import { a11yReport } from './a11y.ts'
import { isTrusted, requireTrust } from './access.ts'
import { changeLevel, info, PRIVATE_ENDPOINTS } from './endpoints.ts'
import { checkHealth, statusCodeOf } from './health.ts'
import { json } from './json.ts'
import { PROBES } from './probes.ts'

const index: Handler = () => {
  const exchange = currentExchange('The actuator')
  const added = exchange.app.hooks.registry.actuatorEndpoints.keys()
  const hidden = isTrusted(exchange) ? [...Object.keys(PRIVATE_ENDPOINTS), ...added] : []
  const names = new Set(['health', 'info', 'a11y', ...hidden])
  return json({ endpoints: [...names].map((name) => withBase(`/actuator/${name}`)) })
}

const read: Handler = async (_request, { params: { name = '' } }) => {
  const exchange = currentExchange('The actuator')
  const { app } = exchange
  if (name === 'info') return json(info(app, isTrusted(exchange)))
  if (name === 'a11y') return json(await a11yReport(app))
  if (name === 'health') {
    const health = await checkHealth(app, 'all')
    return json(isTrusted(exchange) ? health : { status: health.status }, statusCodeOf(health))
  }
  requireTrust(exchange)
  const own = Object.hasOwn(PRIVATE_ENDPOINTS, name) ? PRIVATE_ENDPOINTS[name] : undefined
  const endpoint = app.hooks.registry.actuatorEndpoints.get(name) ?? own ?? notFound()
  const result = await endpoint(app)
  return result instanceof Response ? result : json(result)
}

const setLevel: Handler = async (request, { params }) => {
  const exchange = currentExchange('The actuator')
  requireTrust(exchange)
  return json(await changeLevel(exchange.app, params.name!, request))
}

/** The probes and `/actuator`. None of them passes through the app's middleware. */
export const actuatorFeature: Plugin = {
  name: 'autumn:actuator',
  build(hooks) {
    for (const [path, probe] of PROBES)
      hooks.route({ path, bare: true, handlers: { GET: () => probe(currentApp('A probe')) } })
    hooks
      .route({ path: '/actuator', bare: true, handlers: { GET: index } })
      .route({ path: '/actuator/[name]', bare: true, handlers: { GET: read } })
      .route({
        path: '/actuator/loggers/[name]',
        bare: true,
        handlers: { PUT: setLevel, POST: setLevel },
      })
  },
}
