import { ConflictError, known } from '../errors.ts'
import type { ModelInfo } from './data-model.ts'
import type { Query, Send } from './engine.ts'
import { isPlain, keyIn } from './keys.ts'
import type { Fields, Transaction } from './types.ts'

/** A write under way. */
export interface Write {
  model: ModelInfo
  /** The client of its transaction, if it has one. */
  db: Transaction
  /** Runs a query with no more hooks or checks. */
  send: Send
}

type Models = Map<string, ModelInfo>

const mapEach = (value: unknown, change: (item: Fields) => Fields): unknown =>
  Array.isArray(value) ? value.map(change) : isPlain(value) ? change(value) : value

function bumpRelated(models: Models, model: ModelInfo, writes: Fields): Fields {
  const inside = (key: string) => (item: Fields) => ({
    ...item,
    [key]: bump(models, model, item[key]),
  })
  // A relation to one row takes either the data, or `{ where, data }`.
  const hasDataField = model.fields.some(({ name }) => name === 'data')
  const update = (item: Fields): Fields =>
    isPlain(item.data) && (!hasDataField || 'where' in item)
      ? inside('data')(item)
      : bump(models, model, item)
  const changes = { update, updateMany: inside('data'), upsert: inside('update') }
  const changed = { ...writes }
  for (const [name, change] of Object.entries(changes))
    if (writes[name] !== undefined) changed[name] = mapEach(writes[name], change)
  return changed
}

/** Adds the increment to an update's data, and to the updates nested in it. */
function bump(models: Models, model: ModelInfo, data: Fields): Fields {
  if (!isPlain(data)) return data
  const changed = model.versioned ? { ...data, lockVersion: { increment: 1 } } : { ...data }
  for (const { name, kind, type } of model.fields) {
    if (kind === 'relation' && isPlain(data[name]))
      Reflect.set(changed, name, bumpRelated(models, models.get(type)!, data[name]))
  }
  return changed
}

export function withIncrements(models: Models, model: ModelInfo, query: Query): Query {
  const key = query.action === 'upsert' ? 'update' : query.action.startsWith('update') && 'data'
  if (!key || !query.args) return query
  return { ...query, args: { ...query.args, [key]: bump(models, model, query.args[key]) } }
}

export function requireVersion(model: ModelInfo, { action, args }: Query): void {
  if (!model.versioned || action !== 'update' || args?.where?.lockVersion !== undefined) return
  throw new Error(
    `db.${model.property}.update() needs the lockVersion that was read, as in { where: { id, ` +
      `lockVersion } }, or it could overwrite someone else's change. To update whatever is there ` +
      `now, do it inside db.${model.property}.withLock(), or use updateMany().`,
  )
}

export function isGuarded(model: ModelInfo, { action, args }: Query): boolean {
  const one = action === 'update' || action === 'delete' || action === 'upsert'
  return model.versioned && one && args?.where?.lockVersion !== undefined
}

/** Throws if the row is there, and only its version keeps `where` from matching. */
export async function refuseStale({ model, db }: Write, where: Fields): Promise<void> {
  const { lockVersion, ...rest } = where
  if (!keyIn(model, rest)) return
  const stale = { ...rest, AND: [rest.AND ?? [], { NOT: { lockVersion } }].flat() }
  if (await db.$model(model.name).findUnique({ where: stale, select: { lockVersion: true } }))
    throw new ConflictError()
}

/** With relations, Prisma reads and then writes, and does not notice if the write misses. */
export function isOneStatement(model: ModelInfo, { action, args = {} }: Query): boolean {
  const touches = (part: Fields | undefined): boolean =>
    !!part &&
    (part._count !== undefined ||
      model.fields.some(({ name, kind }) => kind === 'relation' && part[name] !== undefined))
  return action !== 'upsert' && ![args.data, args.select, args.include, args.where].some(touches)
}

export async function sendGuarded(write: Write, query: Query): Promise<unknown> {
  try {
    return await write.send(query)
  } catch (error) {
    if (known(error)?.code === 'P2025') await refuseStale(write, query.args!.where)
    throw error
  }
}
