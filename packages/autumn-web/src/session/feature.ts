import type { App } from '../app/app.ts'
import type { Exchange } from '../app/exchange.ts'
import type { Diagnosis, Plugin } from '../app/hooks.ts'
import { SetupError } from '../config/setup-error.ts'
import { checkRedis } from '../redis/index.ts'
import { backendOf, sessionRedis } from './backends.ts'
import { sessionSection } from './config.ts'
import { saveSession } from './save.ts'
import { SESSION_STATE, type SessionState } from './state.ts'
import { SESSION_STORE } from './store.ts'

const PRIVATE = 'private, no-cache'

async function finish(
  exchange: Exchange,
  state: SessionState,
  response: Response,
): Promise<Response> {
  if (!(await saveSession(exchange, state))) return response
  // A shared cache that kept this response would hand the session to everyone.
  exchange.responseHeaders['cache-control'] = PRIVATE
  const own = response.headers.get('cache-control')
  if (own === null || /private|no-store/.test(own)) return response
  const copy = new Response(response.body, response)
  copy.headers.set('cache-control', PRIVATE)
  return copy
}

function memoryInProduction(app: App): Diagnosis | undefined {
  if (app.mode !== 'prod' || backendOf(app) !== 'memory') return undefined
  if (app.section(sessionSection).allow_memory_in_production) return undefined
  return {
    status: 'warn',
    message: 'Sessions are kept in memory, so a restart ends them and replicas do not share them.',
    fix: 'Set session.backend to "redis" or "cookie", or session.allow_memory_in_production = true.',
  }
}

function checkSetup(app: App): void {
  const custom = app.extension<Record<string, unknown>>(SESSION_STORE)
  const missing = custom && ['load', 'save', 'destroy'].find((name) => !custom[name])
  if (missing)
    throw new SetupError(`The store given to withSessionStore() needs a ${missing} method.`)
  const { cookie_name, cookie_domain } = app.section(sessionSection)
  if (cookie_domain && cookie_name.startsWith('__Host-')) {
    throw new SetupError(
      'Browsers refuse a __Host- cookie that has a domain. Remove session.cookie_domain, or ' +
        'change session.cookie_name.',
    )
  }
  if (
    backendOf(app) === 'memory' &&
    app.server.workers !== 1 &&
    app.role === 'web' &&
    app.mode !== 'dev'
  ) {
    throw new SetupError(
      'Workers do not share memory, so visitors would keep losing their sessions. Set ' +
        'session.backend to "cookie" or "redis", or server.workers to 1.',
    )
  }
  const warning = memoryInProduction(app)
  if (warning) app.log.warn(`${warning.message} ${warning.fix}`)
}

export const sessionFeature: Plugin = {
  name: 'autumn:session',
  build(hooks) {
    checkRedis(hooks, 'session', sessionRedis)
    hooks
      .onStart(checkSetup)
      .doctorCheck('session', memoryInProduction)
      .intercept(
        (exchange, next) =>
          next().then((response) => {
            const state = exchange.peek<SessionState>(SESSION_STATE)
            return state ? finish(exchange, state, response) : response
          }),
        40,
      )
  },
}
