import { type App, defineService } from '../../../plugin/index.ts'
import type { DatabaseRole } from '../connection/connections.ts'
import { unwrap, withFix } from '../errors.ts'
import type { Query, Send } from './engine.ts'

const durations = defineService('db.durations', (app) =>
  app.metrics.histogram(
    'autumn_db_query_duration_seconds',
    'Time of each query, with its wait for a connection.',
    ['role', 'model', 'operation'],
  ),
)

/**
 * Sends a query in a span of its own. Neither the span nor the metrics include the query's values.
 */
export function traced(app: App, role: DatabaseRole, query: Query, send: Send): Promise<unknown> {
  const { model, action } = query
  const attributes = {
    'db.system': 'postgresql',
    'db.role': role,
    'db.collection.name': model,
    'db.operation.name': action,
  }
  return app.trace(model ? `db ${model}.${action}` : `db ${action}`, { attributes }, async () => {
    const start = performance.now()
    try {
      return await send(query)
    } catch (error) {
      throw withFix(unwrap(error))
    } finally {
      durations(app)([role, model ?? '', action], (performance.now() - start) / 1000)
    }
  })
}
