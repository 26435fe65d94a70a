import { normalizeName } from './coerce.ts'
import type { Env } from './dotenv.ts'
import type { Layer } from './layer.ts'
import type { ConfigSection } from './section.ts'
import { childOf, keysOf, type Shape, shapeOf } from './shape.ts'

const PREFIX = 'AUTUMN_'

/** Says where a variable was set, for messages: its name, and its line if it came from `.env`. */
export type Place = (name: string) => string

export const variableFor = (path: readonly string[]): string =>
  PREFIX + path.join('__').replaceAll('-', '_').toUpperCase()

function layerOf(path: string[], text: string, source: string): Layer {
  const values = path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), text)
  return { values: values as Layer['values'], source: () => source }
}

/** The key that a variable names, in the schema's own spelling as far as the schema knows it. */
function pathOf(name: string, sections: readonly ConfigSection[]): string[] {
  const [first = '', ...rest] = name.slice(PREFIX.length).toLowerCase().split('__')
  const section = sections.find((each) => normalizeName(each.name) === normalizeName(first))
  let shape: Shape = section ? shapeOf(section) : {}
  const keys = rest.map((part) => {
    const key = keysOf(shape).find((known) => normalizeName(known) === normalizeName(part)) ?? part
    shape = childOf(shape, key) ?? {}
    return key
  })
  return [section?.name ?? first, ...keys]
}

/** `PORT` and its like. An empty variable counts as unset. */
export function conventionalLayers(
  env: Env,
  sections: readonly ConfigSection[],
  place: Place,
): Layer[] {
  return sections.flatMap((section) =>
    Object.entries(section.env ?? {}).flatMap(([key, name]) =>
      env[name] ? layerOf([section.name, ...key.split('.')], env[name], place(name)) : [],
    ),
  )
}

/** `AUTUMN_SECTION__KEY`, a table's variable before those of its keys. */
export function autumnLayers(env: Env, sections: readonly ConfigSection[], place: Place): Layer[] {
  return Object.keys(env)
    .filter((name) => name.startsWith(PREFIX) && name.includes('__') && env[name])
    .toSorted()
    .map((name) => layerOf(pathOf(name, sections), env[name]!, place(name)))
}

/**
 * Warns of variables that have `_` where `__` is needed. They are not errors, since Kubernetes sets
 * `AUTUMN_SERVER_PORT` for a service named `autumn-server`.
 */
export function misspeltVariables(env: Env, sections: readonly ConfigSection[]): string[] {
  return Object.keys(env).flatMap((name) => {
    if (!name.startsWith(PREFIX) || name.includes('__')) return []
    return sections.flatMap((section) => {
      const start = `${variableFor([section.name])}_`
      if (!name.startsWith(start)) return []
      const rest = normalizeName(name.slice(start.length))
      const key = keysOf(shapeOf(section)).find((known) => normalizeName(known) === rest)
      if (!key) return []
      return `${name} is ignored. Did you mean ${variableFor([section.name, key])}, with two underscores?`
    })
  })
}
