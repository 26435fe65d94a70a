import { type App, defineService } from '../../plugin/index.ts'
import type { CompiledSchema } from './client/data-model.ts'
import type { Migration } from './migrate/folder.ts'
import { type Source, source } from './source.ts'

export const SOURCE = 'autumn.db.source'

/** Prefers the app's own `Source`, since the CLI's copy of this module lacks the build's schema. */
export const sourceOf = (app: App): Source => app.extension<Source>(SOURCE) ?? source

export const schemaOfApp: (app: App) => CompiledSchema = defineService('db.schema', (app) =>
  sourceOf(app).schema(app.root),
)

export const migrationsOf: (app: App) => Migration[] = defineService('db.migrations', (app) =>
  sourceOf(app).migrations(app.root),
)
