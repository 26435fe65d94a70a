import type { App } from '../../../plugin/index.ts'
import { jobsSection } from '../config.ts'
import { poolSql, reservedSql, type Sql, urgentSql } from '../database.ts'
import { TASKS } from '../tables.ts'

/** What is known of a schedule's runs. */
export interface TaskStatus {
  /** The latest tick that was taken. */
  tick: number
  running: boolean
  runs: number
  failures: number
  durationMs: number | null
  /** Of the latest finished run. */
  error: string | null
}

/**
 * Decides which process runs a tick. It stores the last tick, since with only a lock a late replica
 * would run the same tick again.
 */
export interface TickStore {
  /** True for one caller per tick, and for none while an earlier run goes on. */
  take(tick: number): Promise<boolean>
  /** False once a later tick has been taken. */
  renew(tick: number): Promise<boolean>
  finish(tick: number, durationMs: number, error: string | null): Promise<unknown>
  read(): Promise<TaskStatus | undefined>
}

export function localTickStore(): TickStore {
  let status: TaskStatus | undefined
  return {
    async take(tick) {
      if (status && (status.running || status.tick >= tick)) return false
      status = {
        runs: 0,
        failures: 0,
        durationMs: null,
        error: null,
        ...status,
        tick,
        running: true,
      }
      status.runs++
      return true
    },
    renew: async () => true,
    async finish(_tick, durationMs, error) {
      const failures = status!.failures + (error === null ? 0 : 1)
      status = { ...status!, running: false, durationMs, error, failures }
    },
    read: async () => status,
  }
}

export function sharedTickStore(app: App, name: string): TickStore {
  const lease = `now() + interval '${app.section(jobsSection).heartbeat_timeout_secs} s'`
  const [pool, reserved, urgent] = [poolSql(app), reservedSql(app), urgentSql(app)]
  const query = <Row>(sql: Sql, text: string, ...values: unknown[]): Promise<Row[]> =>
    sql<Row>(text, [name, ...values])
  return {
    async take(tick) {
      // Through the shared pool, so that the tick goes to a replica that has a free connection.
      const rows = await query(
        pool,
        `INSERT INTO ${TASKS} AS task (name, tick, running_until) VALUES ($1, $2::timestamptz, ${lease})
         ON CONFLICT (name) DO UPDATE
         SET tick = excluded.tick, running_until = excluded.running_until, runs = task.runs + 1
         WHERE task.tick < excluded.tick AND COALESCE(task.running_until < now(), true)
         RETURNING name`,
        new Date(tick),
      )
      return rows.length > 0
    },
    async renew(tick) {
      const rows = await query(
        reserved,
        `UPDATE ${TASKS} SET running_until = ${lease}
         WHERE name = $1 AND tick = $2::timestamptz AND running_until IS NOT NULL RETURNING name`,
        new Date(tick),
      )
      return rows.length > 0
    },
    finish: (tick, durationMs, error) =>
      query(
        urgent,
        `UPDATE ${TASKS} SET running_until = NULL, duration_ms = $3::int, error = $4::text,
           failures = failures + ($4::text IS NOT NULL)::int
         WHERE name = $1 AND tick = $2::timestamptz AND running_until IS NOT NULL`,
        new Date(tick),
        durationMs,
        error,
      ),
    async read() {
      const [row] = await query<TaskStatus>(
        pool,
        `SELECT round(extract(epoch FROM tick) * 1000)::float8 AS tick, runs::float8,
           failures::float8, COALESCE(running_until > now(), false) AS running,
           duration_ms AS "durationMs", error
         FROM ${TASKS} WHERE name = $1`,
      )
      return row
    },
  }
}
