const DEFAULT_TTL = 60

/** Converts the `ttl` option from seconds to the whole milliseconds that stores take. */
export function ttlMsOf(caller: string, ttl: number = DEFAULT_TTL): number {
  if (typeof ttl === 'number' && ttl > 0 && ttl <= 1e9) return Math.ceil(ttl * 1000)
  throw new RangeError(`${caller} takes ttl as seconds, above 0 and finite, not ${String(ttl)}.`)
}

export function checkNames(caller: string, names: readonly unknown[]): readonly string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === 'string' && name !== ''))
    return names
  throw new TypeError(
    `${caller} takes keys and tags as strings that are not empty, such as 'posts:42'; tags in a list.`,
  )
}
