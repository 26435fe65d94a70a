import { quote } from '../connection/sql.ts'
import type { DataModel, KeyInfo, ModelInfo } from './data-model.ts'
import type { Fields, Transaction } from './types.ts'

export const isPlain = (value: unknown): value is Fields =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value))

/** The `where` that finds this row again. */
export function whereOf({ id }: ModelInfo, row: Fields): Fields {
  if (id.fields.length === 1) return { [id.name]: row[id.name] }
  return { [id.name]: Object.fromEntries(id.fields.map((name) => [name, row[name]])) }
}

/** The first unique key that `where` gives values for. */
export function keyIn(model: ModelInfo, where: Fields = {}): KeyInfo | undefined {
  return [model.id, ...model.uniques].find(({ name, fields }) =>
    fields.length === 1 ? where[name] != null && !isPlain(where[name]) : isPlain(where[name]),
  )
}

function tableOf({ dbSchema, dbName }: ModelInfo): string {
  return dbSchema ? `${quote(dbSchema)}.${quote(dbName)}` : quote(dbName)
}

/** Locks the row that `where` names by a unique key, until the transaction ends. False if there is none. */
export async function lockRow(
  tx: Transaction,
  { enums }: DataModel,
  model: ModelInfo,
  where: Fields,
): Promise<boolean> {
  const key = keyIn(model, where)
  // Without a unique key, Prisma's own query reports the mistake more clearly.
  if (!key) return false
  const given = key.fields.length === 1 ? where : where[key.name]
  const fields = key.fields.map((name) => model.fields.find((field) => field.name === name)!)
  const values = fields.map(({ name, type }) => {
    const labels = enums.find((each) => each.name === type)?.values
    return labels?.find((label) => label.name === given[name])?.dbName ?? given[name]
  })
  const conditions = fields.map(({ dbName }, at) => `${quote(dbName)} = $${at + 1}`)
  const sql = `SELECT FROM ${tableOf(model)} WHERE ${conditions.join(' AND ')} FOR UPDATE`
  return (await tx.$executeRawUnsafe(sql, ...values)) > 0
}
