import type { Plan } from './plan.ts'
import { schemaFiles } from './schema.ts'

/** Creates a migration, such as `create_posts`, if the changes so far alter the schema. */
export function addMigration(plan: Plan, name: string): void {
  if (!schemaFiles(plan).some((path) => plan.alters(path))) return
  plan.step({
    path: `prisma/migrations/<time>_${name}/migration.sql`,
    async run(root) {
      const { createMigration } = await import('../../../features/db/schema/create-migration.ts')
      const migration = await createMigration(root, name)
      for (const warning of migration?.warnings ?? []) plan.note(`Warning: ${warning}`)
      return migration ? [migration.path] : []
    },
  })
}
