export type Table = Record<string, unknown>

/** Values from one place. */
export interface Layer {
  values: Table
  /** Where the key at this path is written: `autumn.toml:3`, or a variable's name. */
  source(path: string[]): string
}

export function isTable(value: unknown): value is Table {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export const valueAt = (value: unknown, path: readonly string[]): unknown =>
  path.reduce(
    (inner, key) => (isTable(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined),
    value,
  )

/** Tables merge key by key; anything else, a list too, is replaced. */
export function merge(lower: unknown, upper: unknown): unknown {
  if (upper === undefined) return lower
  if (!isTable(lower) || !isTable(upper)) return upper
  const keys = new Set([...Object.keys(lower), ...Object.keys(upper)])
  return Object.fromEntries(
    [...keys].map((key) => [key, merge(valueAt(lower, [key]), valueAt(upper, [key]))]),
  )
}

/** Every leaf value with its path. An empty table counts as a leaf. */
export function leaves(value: unknown, path: string[] = []): [string[], unknown][] {
  const entries = isTable(value) ? Object.entries(value) : []
  if (entries.length === 0) return [[path, value]]
  return entries.flatMap(([key, inner]) => leaves(inner, [...path, key]))
}
