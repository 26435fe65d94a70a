import type { Query } from './engine.ts'
import { whereOf } from './keys.ts'
import type { Write } from './lock-version.ts'
import type { AnyHooks, HookContext } from './model-hooks.ts'
import type { Fields } from './types.ts'

/** A write that has hooks to run, inside its transaction. */
export interface Hooked extends Write {
  hooks: AnyHooks[]
  context: HookContext
  lock(where: Fields): Promise<unknown>
}

const EVENTS: Record<string, string[]> = {
  create: ['Create'],
  update: ['Update'],
  delete: ['Delete'],
  upsert: ['Create', 'Update'],
}

export function anyApply(hooks: AnyHooks[], action: string): boolean {
  const events = EVENTS[action.slice(0, 6)] ?? []
  return hooks.some((set) => events.some((name) => `before${name}` in set || `after${name}` in set))
}

async function fire(
  write: Hooked,
  name: keyof AnyHooks,
  first: Fields,
  second?: Fields,
): Promise<void> {
  for (const set of write.hooks) await set[name]?.(write.context, first, second!)
}

/**
 * Runs a query without the caller's selection, since hooks get whole rows. `withSelection` applies
 * it.
 */
function run(write: Hooked, query: Query, action: string, args: Fields): Promise<any> {
  return write.send({ ...query, action, args, dataPath: [] })
}

function withSelection(write: Hooked, query: Query, row: Fields): Promise<unknown> | Fields {
  const { select, include, omit } = query.args!
  if (!select && !include && !omit) return row
  const args = { where: whereOf(write.model, row), select, include, omit }
  return write.send({ ...query, action: 'findUniqueOrThrow', args })
}

async function create(write: Hooked, query: Query, given: Fields): Promise<unknown> {
  const data = { ...given }
  await fire(write, 'beforeCreate', data)
  const row = await run(write, query, 'create', { data })
  const result = await withSelection(write, query, row)
  await fire(write, 'afterCreate', row)
  return result
}

async function update(write: Hooked, query: Query, given: Fields, old: Fields): Promise<unknown> {
  const data = { ...given }
  await fire(write, 'beforeUpdate', data, old)
  const row = await run(write, query, 'update', { where: whereOf(write.model, old), data })
  const result = await withSelection(write, query, row)
  await fire(write, 'afterUpdate', row, old)
  return result
}

async function remove(write: Hooked, query: Query, row: Fields): Promise<unknown> {
  await fire(write, 'beforeDelete', row)
  const result = await withSelection(write, query, row)
  await run(write, query, 'delete', { where: whereOf(write.model, row) })
  await fire(write, 'afterDelete', row)
  return result
}

async function createMany(write: Hooked, query: Query): Promise<unknown[]> {
  const { data: given, skipDuplicates } = query.args!
  const data = [given].flat().map((item: Fields) => ({ ...item }))
  for (const item of data) await fire(write, 'beforeCreate', item)
  const results = []
  for (const row of await run(write, query, 'createManyAndReturn', { data, skipDuplicates })) {
    results.push(await withSelection(write, query, row))
    await fire(write, 'afterCreate', row)
  }
  return results
}

async function changeMany(write: Hooked, query: Query): Promise<unknown[]> {
  const { where = {}, data, limit } = query.args ?? {}
  const { fields } = write.model.id
  const select = Object.fromEntries(fields.map((name) => [name, true]))
  // In one order, so that two of these do not deadlock.
  const orderBy = fields.map((name) => ({ [name]: 'asc' }))
  const each = { ...query, args: query.args ?? {} }
  const results = []
  for (const key of await run(write, query, 'findMany', { where, select, orderBy, take: limit })) {
    const one = whereOf(write.model, key)
    await write.lock(one)
    const row = await run(write, query, 'findUnique', { where: { ...one, AND: [where] } })
    if (!row) continue
    const deletes = query.action === 'deleteMany'
    results.push(await (deletes ? remove(write, each, row) : update(write, each, data, row)))
  }
  return results
}

export async function sendHooked(write: Hooked, query: Query): Promise<unknown> {
  const { action, args = {} } = query
  if (action.includes('Many')) {
    const rows = await (action.startsWith('create') ? createMany : changeMany)(write, query)
    return action.endsWith('AndReturn') ? rows : { count: rows.length }
  }
  if (action === 'create') return create(write, query, args.data)
  await write.lock(args.where)
  const find = action === 'upsert' ? 'findUnique' : 'findUniqueOrThrow'
  const row = await run(write, query, find, { where: args.where })
  if (!row) return create(write, query, args.create)
  if (action === 'delete') return remove(write, query, row)
  return update(write, query, action === 'upsert' ? args.update : args.data, row)
}
