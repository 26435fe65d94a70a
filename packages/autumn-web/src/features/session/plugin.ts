import {
  type App,
  checkRedis,
  diagnoseBackend,
  type Diagnosis,
  type Exchange,
  type Outcome,
  type Plugin,
  SetupError,
} from '../../plugin/index.ts'
import { backendOf, sessionRedis } from './backends.ts'
import { sessionSection } from './config.ts'
import { saveSession } from './save.ts'
import { SESSION_STATE, type SessionState } from './state.ts'
import { SESSION_STORE } from './store.ts'

const PRIVATE = 'private, no-cache'

async function finish(
  exchange: Exchange,
  state: SessionState,
  { headers }: Outcome,
): Promise<void> {
  if (!(await saveSession(exchange, state))) return
  // A shared cache that kept this response would hand the session to everyone.
  if (!/private|no-store/.test(headers.get('cache-control') ?? ''))
    headers.set('cache-control', PRIVATE)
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

function checkStore(app: App): void {
  const custom = app.extension<Record<string, unknown>>(SESSION_STORE)
  const missing = custom && ['load', 'save', 'destroy'].find((name) => !custom[name])
  if (missing)
    throw new SetupError(`The store given to withSessionStore() needs a ${missing} method.`)
}

function checkCookie(app: App): void {
  const { cookie_name, cookie_domain } = app.section(sessionSection)
  if (cookie_domain && cookie_name.startsWith('__Host-')) {
    throw new SetupError(
      'Browsers refuse a __Host- cookie that has a domain. Remove session.cookie_domain, or ' +
        'change session.cookie_name.',
    )
  }
}

function memoryInWorkers(app: App): Diagnosis | undefined {
  const { workers } = app.server
  if (backendOf(app) !== 'memory' || workers === 1 || app.mode === 'dev') return undefined
  return {
    status: 'fail',
    message: `server.workers is ${workers}, but session.backend = "memory" keeps sessions in one process.`,
    fix: 'Use "cookie" or "redis", or set server.workers to 1.',
  }
}

const diagnoseMemory = (app: App): Diagnosis | undefined =>
  memoryInWorkers(app) ?? memoryInProduction(app)

export const sessionPlugin: Plugin = {
  name: 'autumn:session',
  build(hooks) {
    checkRedis(hooks, 'session', sessionRedis)
    hooks
      .setupCheck('session', checkStore)
      .setupCheck('session', checkCookie)
      .setupCheck('session', (app) =>
        app.role === 'web' ? diagnoseMemory(app) : memoryInProduction(app),
      )
      .doctorCheck('session', diagnoseMemory)
      .replicaCheck('sessions', (app) =>
        diagnoseBackend({
          key: 'session.backend',
          value: backendOf(app),
          shared: ['cookie', 'redis'],
          keptIn: 'process',
          harm: 'replicas share none',
        }),
      )
      .wrapRequest(
        (exchange, next) =>
          next().then((response) => {
            const state = exchange.peek<SessionState>(SESSION_STATE)
            return state ? finish(exchange, state, response).then(() => response) : response
          }),
        40,
      )
  },
}
