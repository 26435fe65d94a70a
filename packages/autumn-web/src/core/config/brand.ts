/**
 * Makes `instanceof` hold across copies of this package: a test, the dev server and the app it
 * runs each load their own.
 */
export function brand(type: abstract new (...args: never[]) => object, name: string): void {
  const mark = Symbol.for(`autumn.${name}`)
  Object.defineProperty(type.prototype, mark, { value: true })
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { prototype: object }, value: unknown): boolean {
      if (typeof value !== 'object' || value === null) return false
      return this === type
        ? mark in value
        : Object.prototype.isPrototypeOf.call(this.prototype, value)
    },
  })
}

/** One value per process, whichever copy of this package asks first. */
export function processWide<T>(name: string, create: () => T): T {
  const globals = globalThis as unknown as Record<symbol, T>
  return (globals[Symbol.for(`autumn.${name}`)] ??= create())
}
