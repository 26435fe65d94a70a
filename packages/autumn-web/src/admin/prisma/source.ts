import { dataModel, db, type ModelInfo, Prisma } from 'autumn-web/db'
import { isLinkList, MAX_LINKS } from '../model/fields.ts'
import { defaultQuery } from '../model/query.ts'
import { LOCK_VERSION } from '../model/resolve.ts'
import type { AdminCount, AdminRow, Description, Source } from '../model/types.ts'
import { JSON_NULL } from '../model/values.ts'
import { shapeOf } from './columns.ts'
import { deleteEffectsOf } from './delete-effects.ts'
import { afterWhere, orderOf, whereOf } from './where.ts'

/** An exact count reads every row, so counting stops at this many. */
const EXACT_UP_TO = 10_000

/** PostgreSQL's estimate of a table's row count, as of its last ANALYZE or VACUUM. */
async function estimate({ dbSchema, dbName }: ModelInfo): Promise<number> {
  const quoted = [dbSchema ?? [], dbName].flat().map((name) => `"${name.replaceAll('"', '""')}"`)
  const [table] = await db.$queryRaw<{ rows: number }[]>`
    SELECT reltuples::float8 AS rows FROM pg_class WHERE oid = to_regclass(${quoted.join('.')})`
  return table?.rows ?? 0
}

function toData(model: Description, values: AdminRow, link: 'connect' | 'set'): AdminRow {
  const data = { ...values }
  for (const field of model.fields.filter(({ name }) => name in values)) {
    const { name, relation } = field
    const value: unknown = values[name]
    if (isLinkList(field) && Array.isArray(value))
      data[name] = { [link]: value.map((id) => ({ [relation!.field]: id })) }
    else if (value === JSON_NULL) data[name] = Prisma.JsonNull
    else if (value === null && field.type === 'json') data[name] = Prisma.DbNull
  }
  return data
}

function open(info: ModelInfo, model: Description): ReturnType<Source['open']> {
  const table = () => db.$model(info.name)
  const without = (names: string[]): AdminRow =>
    Object.fromEntries(names.map((name) => [name, true]))
  const secrets = model.fields.filter(({ widget }) => widget === 'password').map(({ name }) => name)
  const blobs = info.fields.filter(({ type }) => type === 'Bytes').map(({ name }) => name)
  const needed = new Set(
    [...model.key, ...model.fields.filter(({ list }) => list)].map(({ name }) => name),
  )
  const omit = without(secrets)
  const links = model.fields.filter(isLinkList)

  function unique(key: AdminRow): AdminRow {
    const names = Object.keys(key)
    const compound = [info.id, ...info.uniques].find(
      ({ fields }) => fields.length === names.length && fields.every((name) => name in key),
    )
    return names.length > 1 && compound ? { [compound.name]: key } : key
  }

  return {
    async list(query) {
      const { after, sort, skip, take } = query
      const AND = await whereOf(model, query)
      return table().findMany({
        where: { AND: after ? [...AND, afterWhere(model, after)] : AND },
        orderBy: orderOf(model, sort),
        omit: without([...secrets, ...blobs.filter((name) => !needed.has(name))]),
        skip: after ? 0 : skip,
        take,
      })
    },
    async count(query): Promise<AdminCount> {
      const AND = await whereOf(model, query)
      const count = await table().count({ where: { AND }, take: EXACT_UP_TO + 1 })
      if (count <= EXACT_UP_TO) return count
      const about = AND.length === 0 ? await estimate(info) : 0
      return about > EXACT_UP_TO ? { about } : { over: EXACT_UP_TO }
    },
    async get(key) {
      const ids = links.map(({ name, relation }) => [
        name,
        { select: { [relation!.field]: true }, take: MAX_LINKS + 1 },
      ])
      const row = await table().findFirst({
        where: { AND: [key, ...(await whereOf(model, defaultQuery(model)))] },
        include: Object.fromEntries(ids),
        omit,
      })
      if (!row) return null
      for (const { name, relation } of links)
        row[name] = row[name].map((other: AdminRow) => other[relation!.field])
      return row
    },
    create(values) {
      const data = toData(model, values, 'connect')
      // No form sets bytes or the version, and a row cannot be made without them.
      for (const { name, type, isRequired, isList, default: initial } of info.fields) {
        if (!isRequired || isList || initial) continue
        if (type === 'Bytes') data[name] ??= new Uint8Array()
        if (name === LOCK_VERSION && info.versioned) data[name] ??= 0
      }
      return table().create({ data, omit })
    },
    update(key, values) {
      const data = toData(model, values, 'set')
      const where = {
        ...unique(key),
        ...(model.versioned && { [LOCK_VERSION]: data[LOCK_VERSION] }),
      }
      if (model.versioned) delete data[LOCK_VERSION]
      return table().update({ where, data, omit })
    },
    delete: (key) => table().delete({ where: unique(key), omit }),
    effects: (keys) => deleteEffectsOf(info, keys),
  }
}

/** `undefined` if the schema has no such model. */
export function prismaSource(name: string): Source | undefined {
  const schema = dataModel()
  const info = schema.models.find((model) => model.name === name)
  return info && { ...shapeOf(info, schema), open: (model) => open(info, model) }
}
