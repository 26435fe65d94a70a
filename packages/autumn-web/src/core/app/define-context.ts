import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../config/brand.ts'
import { decodeValue, encodeValue } from './codec.ts'
import { innerScope, scope } from './scope.ts'

/** Every job and cache key holds the carried values, so each has to be small. */
const MAX_CARRIED_BYTES = 4096

/** A value that belongs to the current request or job. */
export interface Context<T> {
  readonly name: string
  get(): T | undefined
  /** Holds for the rest of the request or job; inside this context's `run`, until that ends. */
  set(value: T | undefined): void
  /** Calls `fn` with the value. Code outside `fn` keeps its own. */
  run<Result>(value: T | undefined, fn: () => Result): Result
}

export interface ContextOptions {
  /**
   * Stores the value with each job and queued mail, and makes it part of the key of `cached` and
   * `cacheResponse`. It must then be plain data. Default: false.
   */
  carry?: boolean
}

interface Entry {
  value: unknown
  /** The value as text, if it is carried. Jobs and cache keys get it as it was when it was set. */
  carried: string | undefined
}

/** One call of `run`. */
interface Binding {
  name: string
  entry: Entry
  outer: Binding | undefined
}

/** The context values of a scope. They are keyed by name, so that copies of a module share them. */
export interface ContextValues {
  /** Shared by all scopes of one request or job. */
  values?: Map<string, Entry> | undefined
  binding?: Binding | undefined
}

/** For `run` where no app is running, as around a test's calls. */
const outsideApp = processWide('context', () => new AsyncLocalStorage<ContextValues>())

const current = (): ContextValues | undefined => scope.getStore() ?? outsideApp.getStore()

function bindingOf(holder: ContextValues | undefined, name: string): Binding | undefined {
  let binding = holder?.binding
  while (binding && binding.name !== name) binding = binding.outer
  return binding
}

function entriesOf({ values, binding }: ContextValues): Map<string, Entry> {
  const inner = new Map<string, Entry>()
  for (let each = binding; each; each = each.outer)
    if (!inner.has(each.name)) inner.set(each.name, each.entry)
  return new Map([...(values ?? []), ...inner])
}

function carriedText(name: string, value: unknown): string {
  const refuse = (problem: string): Error =>
    new TypeError(`The context "${name}" is carried, so ${problem}. Set an id or a name instead.`)
  const text = encodeValue(value, {
    refuse: (place, reason) => refuse(`it takes plain data (${reason}${place})`),
    onDecimal() {
      throw refuse('it takes no Decimal')
    },
  })
  const size = Buffer.byteLength(text)
  if (size > MAX_CARRIED_BYTES)
    throw refuse(`it takes up to ${MAX_CARRIED_BYTES} bytes, and this value has ${size}`)
  return text
}

/** A Prisma query starts only when it is awaited, which would be after `run` has ended. */
function started<Result>(result: Result): Result {
  const lazy = result as PromiseLike<unknown> | undefined
  if (result instanceof Promise || typeof lazy?.then !== 'function') return result
  return new Promise((resolve, reject) => lazy.then(resolve, reject)) as Result
}

/**
 * Declares a typed value for the current request or job. Contexts of one name are one context.
 *
 * @example export const region = defineContext<string>('region', { carry: true })
 */
export function defineContext<T>(name: string, options: ContextOptions = {}): Context<T> {
  if (typeof name !== 'string' || !/^[\w.:/@-]{1,100}$/.test(name)) {
    throw new TypeError(
      "defineContext() takes a name of up to 100 letters, digits and _ . : / @ -, such as 'region'.",
    )
  }
  const entryOf = (value: unknown): Entry => ({
    value,
    carried: options.carry && value !== undefined ? carriedText(name, value) : undefined,
  })
  return {
    name,
    get() {
      const holder = current()
      return (bindingOf(holder, name)?.entry ?? holder?.values?.get(name))?.value as T | undefined
    },
    set(value) {
      const holder = current()
      if (!holder) {
        throw new Error(
          `The context "${name}" was set outside a request or job. Use run(value, fn) there.`,
        )
      }
      const binding = bindingOf(holder, name)
      if (binding) binding.entry = entryOf(value)
      else (holder.values ??= new Map()).set(name, entryOf(value))
    },
    run(value, fn) {
      const holder = current()
      const binding = { name, entry: entryOf(value), outer: holder?.binding }
      const call = (): ReturnType<typeof fn> => started(fn())
      const outer = scope.getStore()
      if (outer) return scope.run(innerScope(outer, { binding }), call)
      return outsideApp.run({ values: holder?.values ?? new Map(), binding }, call)
    },
  }
}

/**
 * The carried values as text, which is empty if there are none. Equal values give equal text, so it
 * can be part of a key. `app.run(fn, { context })` restores them.
 */
export function captureContext(): string {
  const holder = current()
  if (!holder?.values) return ''
  const carried = [...entriesOf(holder)]
    .flatMap(([name, entry]) => (entry.carried ? [[name, entry.carried] as const] : []))
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
  return carried.length === 0 ? '' : JSON.stringify(carried)
}

/** The values that a new scope starts with: those that were captured, else those set outside any app. */
export function initialValues(captured: string | undefined): Map<string, Entry> | undefined {
  if (captured === undefined) {
    const outside = scope.getStore() ? undefined : outsideApp.getStore()
    return outside && entriesOf(outside)
  }
  if (!captured) return undefined
  const pairs = JSON.parse(captured) as [name: string, carried: string][]
  return new Map(pairs.map(([name, carried]) => [name, { value: decodeValue(carried), carried }]))
}

/** Whether a value has been set that no cache key would reflect. */
export const hasUncarriedValue = ({ values }: ContextValues): boolean =>
  values?.values().some(({ value, carried }) => value !== undefined && !carried) ?? false
