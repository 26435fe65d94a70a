// Zod reports every issue of every item, so 50,000 `{}` for an object of 30 fields make 1.5 million.
// It has no setting for a limit, so this wraps the `run` of each schema that an action reaches. A
// parse whose context has no `maxIssues`, such as the app's own, passes straight through.
import type { z } from 'zod'

type Schema = z.core.$ZodType
type Payload = z.core.ParsePayload
type Def = { type: string; catchall?: Schema; keyType?: Schema; shape?: Record<string, Schema> }

export const MORE_ERRORS = 'There are more errors than are shown.'
export const WRONG_KIND = 'The posted data is not of the kind that this action takes.'

const COLLECTIONS = new Set(['array', 'tuple', 'record', 'map', 'set'])
const wrapped = new WeakSet<Schema>()

/** The collection whose items are being run. Zod starts them all in one synchronous loop. */
let current:
  | { def: Def; payload: Payload; context: object; found: number; stopped: boolean }
  | undefined

function childrenOf(schema: Schema): Schema[] {
  const def: Def = schema._zod.def
  const inner =
    def.type === 'lazy'
      ? [(schema as z.core.$ZodLazy)._zod.innerType]
      : // Not every value of the definition: reading `defaultValue` runs the app's code.
        'element items rest keyType valueType catchall options left right innerType in out'
          .split(' ')
          .flatMap((key) => Reflect.get(def, key) as Schema | Schema[])
  return [...inner, ...Object.values(def.shape ?? {})].filter((child) => child?._zod)
}

/** Counts issues, including those nested in a union's issue. It stops once it is past `limit`. */
function countIssues(issues: readonly object[], limit: number): number {
  let count = issues.length
  for (const { errors } of issues as { errors?: object[][] }[]) {
    if (!Array.isArray(errors)) continue
    for (const inner of errors) if (count <= limit) count += countIssues(inner, limit - count)
  }
  return count
}

/** An issue without `continue`, so that no refinement sees the items that were skipped. */
function refuse(payload: Payload, message: string): Payload {
  payload.issues.push({ code: 'custom', message, input: undefined })
  return payload
}

/** Makes each collection in `schema` skip its remaining items once it has `maxIssues`. */
export function limitIssues(schema: Schema): void {
  if (wrapped.has(schema)) return
  wrapped.add(schema)
  const { run } = schema._zod
  const def: Def = schema._zod.def
  const collection = COLLECTIONS.has(def.type) || def.catchall !== undefined
  let opened = false

  schema._zod.run = (payload, context) => {
    const limit = (context as { maxIssues?: number } | undefined)?.maxIssues
    if (limit === undefined) return run(payload, context)
    // Inner schemas are wrapped on first use, since a recursive schema can create them without end.
    if (!opened) childrenOf(schema).forEach(limitIssues)
    opened = true

    const outer = current
    const parent = outer?.context === context ? outer : undefined
    if (parent && Math.max(parent.found, parent.payload.issues.length) > limit) {
      if (!parent.stopped) refuse(parent.payload, MORE_ERRORS)
      parent.stopped = true
      return payload
    }
    // Binary data is not a collection: each of its bytes would count as a key.
    if (def.catchall && ArrayBuffer.isView(payload.value)) return refuse(payload, WRONG_KIND)

    current = collection ? { def, payload, context, found: 0, stopped: false } : undefined
    try {
      const result = run(payload, context)
      // A record tries a key in several ways, so a key's issues need not be the record's.
      if (parent && schema !== parent.def.keyType)
        parent.found += countIssues((result instanceof Promise ? payload : result).issues, limit)
      return result
    } finally {
      current = outer
    }
  }
}
