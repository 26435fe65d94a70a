import { type App, defineService } from '../../../plugin/index.ts'
import { databaseSection } from '../config.ts'
import { replicaWatch } from '../connection/health.ts'
import { configuredUrls } from '../connection/choose-database.ts'
import { isUnavailable } from '../errors.ts'
import { client } from './client.ts'
import { createEngine, type Query, type Send } from './engine.ts'
import { facade } from './facade.ts'
import { traced } from './tracing.ts'
import { currentScope } from './transaction.ts'
import type { Replica } from './types.ts'
import { WRITE } from './write.ts'

export const replica: (app: App) => Replica = defineService('db.replica', (app) => {
  const { engine, models } = client(app)
  const configured = configuredUrls(app).replica !== undefined
  const fallsBack = app.section(databaseSection).replica_fallback === 'primary'
  const onPrimary = (query: Query): Promise<unknown> => engine._request(query)

  async function intercept(query: Query, send: Send): Promise<unknown> {
    // Refused with no replica too, so that the mistake shows in development.
    if (WRITE.test(query.action))
      throw new Error(`db.$replica only reads. Call ${query.action}() on db itself.`)
    if (!configured || currentScope(app)) return onPrimary(query)
    if (!fallsBack) return traced(app, 'replica', query, send)
    if (!(await replicaWatch(app).usable())) return onPrimary(query)
    try {
      return await traced(app, 'replica', query, send)
    } catch (error) {
      if (!isUnavailable(error)) throw error
      replicaWatch(app).failed((error as Error).cause)
      return onPrimary(query)
    }
  }

  return facade(createEngine(app, 'replica', intercept), models, {}, () => ({})) as Replica
})
