// Works out which other rows a delete would remove, unlink or be blocked by, with count queries.
import { dataModel, db, type ModelInfo } from 'autumn-web/db'
import type { AdminRow, DeleteEffect } from '../model/types.ts'
import { foreignKeysTo } from './columns.ts'

/** Each level is one more join, and a tree can be of any depth. */
const MAX_DEPTH = 12
const EXAMPLES = 5

interface Reached {
  /** One `where` for each path that leads to the model. */
  paths: object[]
  count: number
  cutOff?: boolean
}

export async function deleteEffectsOf(root: ModelInfo, keys: AdminRow[]): Promise<DeleteEffect[]> {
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
    for (const { owner, field } of foreignKeysTo(dataModel(), model.name)) {
      const path = { [field.name]: { is: where } }
      const { onDelete } = field.relation!
      if (onDelete !== 'Cascade') {
        const among = onDelete?.startsWith('Set') ? kept.unlinked : kept.blocking
        among.set(owner, [...(among.get(owner) ?? []), path])
        continue
      }
      const before = deleted.get(owner) ?? { paths: [], count: 0 }
      const paths = [...before.paths, path]
      const total = await count(owner, paths)
      // If this path adds no rows, it is a dead end or a cycle.
      if (total <= before.count) continue
      if (depth >= MAX_DEPTH && before.count > 0) before.cutOff = true
      else {
        deleted.set(owner, { ...before, paths, count: total })
        queue.push([owner, path, depth + 1])
      }
    }
  }

  const effects: DeleteEffect[] = []
  async function add(
    kind: DeleteEffect['kind'],
    model: ModelInfo,
    found: Reached,
    except: object[],
  ): Promise<void> {
    if (found.count <= 0) return
    const examples = await db
      .$model(model.name)
      .findMany({ where: { OR: found.paths, NOT: except }, take: EXAMPLES })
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
      // A row that the cascade deletes is not also counted as blocking or unlinked.
      const gone = deleted.get(model) ?? { paths: [], count: 0 }
      const total = (await count(model, [...paths, ...gone.paths])) - gone.count
      await add(kind, model, { paths, count: total }, gone.paths)
    }
  }
  return effects
}
