import type { CustomSchema, SchemaDefinition } from '../db/plugin.ts'

export const QUEUE_SCHEMA = 'autumn_queue'
/** The table in which pg-boss keeps jobs. Only queue/sql.ts queries it. */
export const JOBS = `${QUEUE_SCHEMA}.job`
/** The version of the tables that the pinned pg-boss needs. */
export const QUEUE_VERSION = 48

const HISTORY_SCHEMA = 'autumn_jobs'
export const STEPS = `${HISTORY_SCHEMA}.steps`
export const TASKS = `${HISTORY_SCHEMA}.tasks`

async function installedVersion(client: Parameters<CustomSchema['pending']>[0]): Promise<number> {
  const { PgBoss } = await import('pg-boss')
  // It is never started, so it only sends these two queries.
  const boss = new PgBoss({
    db: { executeSql: (text, values) => client.query(text, values) },
    schema: QUEUE_SCHEMA,
    openTelemetry: { enabled: false },
  })
  return (await boss.isInstalled()) ? ((await boss.schemaVersion()) ?? 0) : 0
}

export const queueSchema: SchemaDefinition = {
  name: QUEUE_SCHEMA,
  pending: async (client) =>
    (await installedVersion(client)) < QUEUE_VERSION ? [`pg-boss-${QUEUE_VERSION}`] : [],
  async apply(client) {
    const { getConstructionPlans, getMigrationPlans } = await import('pg-boss')
    const version = await installedVersion(client)
    if (version === 0) return client.query(getConstructionPlans(QUEUE_SCHEMA))
    // Indexes are built after the COMMIT, concurrently, which takes a query each.
    const [, changes, indexes] = /^(.*\bCOMMIT;)(.*)$/s.exec(
      getMigrationPlans(QUEUE_SCHEMA, version),
    )!
    for (const statement of [changes!, ...indexes!.split(/;\s*$/m)]) await client.query(statement)
  },
}

export const historySchema: SchemaDefinition = {
  name: HISTORY_SCHEMA,
  migrations: [
    {
      name: '001_steps_and_tasks',
      // No foreign key to the job: pg-boss deletes and re-inserts its row at each failure.
      sql: `
        CREATE TABLE steps (
          job_id uuid NOT NULL,
          position bigint GENERATED ALWAYS AS IDENTITY,
          name text NOT NULL,
          attempt int NOT NULL,
          result text,
          error jsonb,
          started_at timestamptz NOT NULL,
          finished_at timestamptz NOT NULL DEFAULT clock_timestamp(),
          PRIMARY KEY (job_id, position)
        );
        CREATE UNIQUE INDEX steps_finished ON steps (job_id, name) WHERE result IS NOT NULL;
        CREATE TABLE tasks (
          name text PRIMARY KEY,
          tick timestamptz NOT NULL,
          running_until timestamptz,
          runs bigint NOT NULL DEFAULT 1,
          failures bigint NOT NULL DEFAULT 0,
          duration_ms int,
          error text
        )`,
    },
  ],
}
