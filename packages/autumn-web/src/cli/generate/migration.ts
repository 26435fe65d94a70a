import type { Plan } from './plan.ts'
import { SCHEMA_FILE } from './schema.ts'

/** Creates a migration, such as `create_posts`, if the changes so far alter the schema. */
export function addMigration(plan: Plan, name: string): void {
  if (plan.alters(SCHEMA_FILE)) plan.note(`The schema changed: create the migration ${name}.`)
}
