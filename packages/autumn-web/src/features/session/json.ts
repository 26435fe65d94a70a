function kindOf(value: unknown): string | undefined {
  if (value === null || value === undefined || Array.isArray(value)) return undefined
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value)
  if (typeof value === 'string' || typeof value === 'boolean') return undefined
  if (typeof value !== 'object') return `a ${typeof value}`
  const prototype: unknown = Object.getPrototypeOf(value)
  // Compared by depth, since a plain object can come from another realm.
  const plain = prototype === null || Object.getPrototypeOf(prototype) === null
  return plain ? undefined : `a ${value.constructor.name}`
}

/** A copy of `value`. What JSON would change on the way is refused, alike for every backend. */
export function jsonCopy(key: string, value: unknown): unknown {
  const text = JSON.stringify(value, function (this: Record<string, unknown>, name, converted) {
    const kind = kindOf(this[name])
    if (!kind) return converted
    throw new TypeError(
      `The session value "${key}" holds ${kind}, which is not JSON. Store a string or number ` +
        'instead, such as date.toISOString().',
    )
  })
  return JSON.parse(text)
}
