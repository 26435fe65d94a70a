import {
  type App,
  checkRedis,
  diagnoseBackend,
  type Diagnosis,
  type Plugin,
  SetupError,
} from '../../plugin/index.ts'
import { backendOf, cacheRedis, storeOf } from './choose-store.ts'
import { cacheSection } from './config.ts'
import { entriesOf } from './entries.ts'

function guard(app: App): Diagnosis | undefined {
  if (!app.deployed || backendOf(app) !== 'memory') return undefined
  if (app.section(cacheSection).allow_memory_in_production) return undefined
  return {
    status: 'warn',
    message: 'The cache is kept in memory, so an invalidation reaches no other replica or worker.',
    fix: 'Set cache.backend = "redis"; or, for one process, cache.allow_memory_in_production = true.',
  }
}

function checkStore(app: App): void {
  if (backendOf(app) !== 'custom') return
  const store = storeOf(app)
  const missing = (['get', 'set', 'add', 'touch', 'delete'] as const).find((name) => !store[name])
  if (missing)
    throw new SetupError(`The store given to withCacheStore() needs the method ${missing}.`)
}

function start(app: App): void {
  const store = storeOf(app)
  // The standalone profile lists such settings in one notice at start-up instead.
  const warning = app.mode === 'prod' && guard(app)
  if (warning) app.log.named('cache').warn(`${warning.message} ${warning.fix}`)
  if (backendOf(app) === 'custom')
    app.hooks.healthCheck('cache', () => store.get(['v1:health']), { critical: false })

  const { counts } = entriesOf(app)
  const counter = (name: string, help: string, series: () => [string[], number][]): void => {
    const labelNames = name === 'lookups' ? ['result'] : []
    const read = () => series().map(([labels, value]) => ({ labels, value }))
    const full = `autumn_cache_${name}_total`
    app.metrics.all.set(full, { name: full, help, type: 'counter', labelNames, read })
  }
  counter('lookups', 'Cached calls and responses.', () =>
    (['hit', 'miss', 'bypass'] as const).map((result) => [[result], counts[result]]),
  )
  counter('invalidations', 'Keys and tags invalidated.', () => [[[], counts.invalidations]])
  counter('errors', 'Failures of the cache store.', () => [[[], counts.errors]])
}

export const cachePlugin: Plugin = {
  name: 'autumn:cache',
  build(hooks) {
    // The app works without its cache, so a replica stays ready.
    checkRedis(hooks, 'cache', cacheRedis, { critical: false })
    hooks
      .setupCheck('cache', checkStore)
      .onStart(start)
      .doctorCheck('cache', guard)
      .replicaCheck('cache', (app) =>
        diagnoseBackend({
          key: 'cache.backend',
          value: backendOf(app),
          shared: ['redis'],
          keptIn: 'process',
          harm: 'replicas miss invalidations',
        }),
      )
      .actuatorEndpoint('cache', (app) => {
        const { counts, undelivered } = entriesOf(app)
        return { backend: backendOf(app), ...counts, undelivered_invalidations: undelivered.size }
      })
  },
}
