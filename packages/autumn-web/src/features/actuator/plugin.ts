import {
  currentApp,
  currentExchange,
  type Handler,
  notFound,
  type Plugin,
  runtimeOf,
  withBase,
} from '../../plugin/index.ts'
import { a11yReport } from './a11y.ts'
import { isTrusted, requireTrust } from './access.ts'
import { changeLevel, info, PRIVATE_ENDPOINTS } from './endpoints.ts'
import { checkHealth, statusCodeOf } from './health.ts'
import { json } from './json.ts'
import { PROBES } from './probes.ts'

const index: Handler = () => {
  const exchange = currentExchange('The actuator')
  const added = exchange.app.registered.actuatorEndpoints.keys()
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
  const endpoint = app.registered.actuatorEndpoints.get(name) ?? own ?? notFound()
  const result = await endpoint(app)
  return result instanceof Response ? result : json(result)
}

const setLevel: Handler = async (request, { params }) => {
  const exchange = currentExchange('The actuator')
  requireTrust(exchange)
  return json(await changeLevel(exchange.app, params.name!, request))
}

/** These probes must answer while start hooks are running, and depend on no feature. */
const FEATURELESS = new Set(['/live', '/startup'])

/** In development a feature brings its checks and endpoints only once the routes are imported. */
const withFeatures =
  (handler: Handler): Handler =>
  async (request, context) => {
    await runtimeOf(currentApp('The actuator')).loadAll()
    return handler(request, context)
  }

/** The probes and `/actuator`. None of them passes through the app's middleware. */
export const actuatorPlugin: Plugin = {
  name: 'autumn:actuator',
  build(hooks) {
    for (const [path, probe] of PROBES) {
      const GET: Handler = () => probe(currentApp('A probe'))
      hooks.route({
        path,
        bare: true,
        handlers: { GET: FEATURELESS.has(path) ? GET : withFeatures(GET) },
      })
    }
    const change = withFeatures(setLevel)
    hooks
      .route({ path: '/actuator', bare: true, handlers: { GET: withFeatures(index) } })
      .route({ path: '/actuator/[name]', bare: true, handlers: { GET: withFeatures(read) } })
      .route({
        path: '/actuator/loggers/[name]',
        bare: true,
        handlers: { PUT: change, POST: change },
      })
  },
}
