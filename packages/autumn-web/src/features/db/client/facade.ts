import type { ModelInfo } from './data-model.ts'
import type { Engine } from './engine.ts'
import type { Fields } from './types.ts'

const RAW = ['$queryRaw', '$queryRawUnsafe', '$executeRaw', '$executeRawUnsafe']

/** What users get of Prisma's client: its models and raw queries, with our members added. */
export function facade(
  engine: Engine,
  models: Map<string, ModelInfo>,
  members: Fields,
  modelMembers: (model: ModelInfo) => Fields,
): Fields {
  const made = new Map<string, Fields>()
  function $model(name: string): Fields {
    const model = models.get(name)
    if (!model) {
      const names = [...models.keys()].join(', ') || 'none'
      throw new Error(`The Prisma schema has no model ${name}. It has: ${names}.`)
    }
    if (!made.has(name))
      made.set(name, Object.setPrototypeOf(modelMembers(model), engine[model.property]))
    return made.get(name)!
  }
  const own: Fields = { ...members, $model }
  for (const name of RAW) own[name] = (...args: unknown[]) => engine[name](...args)
  // Models are built on first use, since each transaction gets a new facade and uses few of them.
  return new Proxy(own, {
    get(target, key) {
      if (typeof key !== 'string' || key in target) return Reflect.get(target, key)
      const name = models.has(key) ? key : key.charAt(0).toUpperCase() + key.slice(1)
      return models.has(name) ? (target[key] = $model(name)) : undefined
    },
  })
}
