import type { Queryable } from '../migrate/history.ts'

export interface Risks {
  /** What the SQL would lose, in any database that has such data. */
  dataLoss: string[]
  /** What makes it fail on some data. */
  warnings: string[]
}

const NAME = '(?:"[^"]+"\\.)?"([^"]+)"'
const find = (text: string, pattern: string): string[][] =>
  [...text.matchAll(new RegExp(pattern, 'g'))].map((match) => match.slice(1))

/** Whether every value of the old type is kept as it is. Both are in lower case. */
function widens(from: string, to: string): boolean {
  const integers = ['smallint', 'integer', 'bigint']
  if (to === 'text' || from === to) return true
  if (integers.includes(from)) return integers.indexOf(to) > integers.indexOf(from)
  const [before, after] = [from, to].map((type) => {
    const parts = /^(character varying|varchar|numeric|decimal)\((\d+)(?:, ?(\d+))?\)$/.exec(type)
    const scale = Number(parts?.[3] ?? 0)
    return parts && { text: /char/.test(parts[1]!), whole: Number(parts[2]) - scale, scale }
  })
  if (!before || !after || before.text !== after.text) return false
  return after.whole >= before.whole && after.scale >= before.scale
}

async function typeOf(client: Queryable, table: string, column: string): Promise<string> {
  const { rows } = await client.query(
    `SELECT format_type(atttypid, atttypmod) AS type FROM pg_attribute
     JOIN pg_class ON pg_class.oid = attrelid WHERE relname = $1 AND attname = $2`,
    [table, column],
  )
  return rows[0]?.type ?? 'its type'
}

async function labelsOf(client: Queryable, type: string): Promise<string[]> {
  const { rows } = await client.query(
    'SELECT enumlabel FROM pg_enum JOIN pg_type ON pg_type.oid = enumtypid WHERE typname = $1',
    [type],
  )
  return rows.map((row) => row.enumlabel)
}

/**
 * Reads the SQL that the engine wrote. Prisma warns only of tables that have rows where it looks,
 * but a migration made beside an empty development database also runs in production.
 *
 * @param before a database that has had the earlier migrations
 */
export async function risksOf(sql: string, before: Queryable): Promise<Risks> {
  const dataLoss = find(sql, `DROP TABLE ${NAME}`).map(([table]) => `Drops the table "${table}".`)
  const warnings: string[] = []
  for (const [table = '', changes = ''] of find(sql, `ALTER TABLE ${NAME} ([^]*?);\\n`)) {
    const at = (column?: string): string => `"${table}"."${column}"`
    for (const [column] of find(changes, `DROP COLUMN ${NAME}`))
      dataLoss.push(`Drops the column ${at(column)}.`)
    for (const [column, type] of find(changes, `COLUMN ${NAME} SET DATA TYPE (.+?)(?:,\\n|$)`)) {
      const old = await typeOf(before, table, column!)
      if (!widens(old, type!.toLowerCase()))
        dataLoss.push(`Changes ${at(column)} from ${old} to ${type!.toLowerCase()}.`)
    }
    for (const [column] of find(
      changes,
      `ADD COLUMN +${NAME} (?!\\w*SERIAL).* NOT NULL(?! DEFAULT)`,
    ))
      warnings.push(
        `${at(column)} is required and has no default: this fails if the table has rows.`,
      )
    for (const [column] of find(changes, `ALTER COLUMN ${NAME} SET NOT NULL`))
      warnings.push(`${at(column)} becomes required: this fails if a row has no value for it.`)
  }
  for (const [type, kept] of find(sql, `CREATE TYPE (?:"[^"]+"\\.)?"([^"]+)_new" AS ENUM (.*);`)) {
    for (const label of await labelsOf(before, type!)) {
      if (!kept!.includes(`'${label.replaceAll("'", "''")}'`))
        dataLoss.push(`Removes the value ${label} from the enum "${type}".`)
    }
  }
  const created = find(sql, `CREATE TABLE ${NAME}`).flat()
  for (const [index, table] of find(sql, `CREATE UNIQUE INDEX ${NAME} ON ${NAME}`)) {
    if (!created.includes(table!))
      warnings.push(`"${index}" is unique: this fails if "${table}" has duplicates.`)
  }
  return { dataLoss, warnings }
}
