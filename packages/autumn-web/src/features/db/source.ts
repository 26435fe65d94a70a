import type { CompiledSchema } from './client/data-model.ts'
import { type Migration, readMigrations } from './migrate/folder.ts'
import { compileSchema } from './schema/compile.ts'

/** Where an app's schema and migrations come from. A build replaces this module with its own copy of both. */
export interface Source {
  schema(root: string): CompiledSchema
  migrations(root: string): Migration[]
  /** The SQL that would take the migrations to the schema. A build has no need of it. */
  unmigrated?(root: string, url: string): Promise<string>
}

export const source: Source = {
  schema: compileSchema,
  migrations: readMigrations,
  unmigrated: async (root, url) =>
    (await import('./schema/create-migration.ts')).unmigrated(root, url),
}
