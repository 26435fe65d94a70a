// What the database will do when rows are deleted, worked out by counting rather than by loading.
import { dataModel, db, type ModelInfo } from 'autumn-web/db'
import type { AdminRow, Effect } from '../model/types.ts'
import { keysTo } from './columns.ts'

/** Each level is one more join, and a tree can be of any depth. */
const MAX_DEPTH = 12
const EXAMPLES = 5

interface Reached {
  /** One `where` for each path that leads to the model. */
  paths: object[]
  count: number
  cutOff?: boolean
}

export async function effectsOf(root: ModelInfo, keys: AdminRow[]): Promise<Effect[]> {
  const [first, ...others] = Object.keys(keys[0]!) as [string, ...string[]]
  const chosen =
    others.length > 0 ? { OR: keys } : { [first]: { in: keys.map((key) => key[first]) } }
  const count = (model: ModelInfo, OR: object[]): Promise<number> =>
    db.$model(model.name).count({ where: { OR } })
  const deleted = new Map<ModelInfo, Reached>([[root, { paths: [chosen], count: keys.length }]])
  const kept = {
    blocking: new Map<ModelInfo, object[]>(),
    unlinked: new Map<ModelInfo, object[]>(),
  }

  const queue: [ModelInfo, object, number][] = [[root, chosen, 0]]
  for (const [model, where, depth] of queue) {
    for (const { holder, field } of keysTo(dataModel(), model.name)) {
      const path = { [field.name]: { is: where } }
      const { onDelete } = field.relation!
      if (onDelete !== 'Cascade') {
        const among = onDelete?.startsWith('Set') ? kept.unlinked : kept.blocking
        among.set(holder, [...(among.get(holder) ?? []), path])
        continue
      }
      const before = deleted.get(holder) ?? { paths: [], count: 0 }
      const paths = [...before.paths, path]
      const total = await count(holder, paths)
      // A path that adds no row has led nowhere, or round a cycle.
      if (total <= before.count) continue
      if (depth >= MAX_DEPTH && before.count > 0) before.cutOff = true
      else {
        deleted.set(holder, { ...before, paths, count: total })
        queue.push([holder, path, depth + 1])
      }
    }
  }

  const effects: Effect[] = []
  async function add(
    kind: Effect['kind'],
    model: ModelInfo,
    found: Reached,
    but: object[],
  ): Promise<void> {
    if (found.count <= 0) return
    const examples = await db
      .$model(model.name)
      .findMany({ where: { OR: found.paths, NOT: but }, take: EXAMPLES })
    effects.push({
      model: model.name,
      kind,
      count: found.count,
      cutOff: found.cutOff ?? false,
      examples,
    })
  }
  for (const [model, reached] of deleted) {
    if (model !== root) await add('deleted', model, reached, [])
    else await add('deleted', model, { ...reached, count: reached.count - keys.length }, [chosen])
  }
  for (const kind of ['blocking', 'unlinked'] as const) {
    for (const [model, paths] of kept[kind]) {
      // A row that is deleted too neither blocks nor stays.
      const gone = deleted.get(model) ?? { paths: [], count: 0 }
      const total = (await count(model, [...paths, ...gone.paths])) - gone.count
      await add(kind, model, { paths, count: total }, gone.paths)
    }
  }
  return effects
}
