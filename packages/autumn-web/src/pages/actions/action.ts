import type { StandardSchemaV1 } from '@standard-schema/spec'
import { currentExchange, optionalExchange, scope } from '../../core/app/scope.ts'
import { Halt } from '../../core/app/halt.ts'
import { asHttpError } from '../../core/app/problem.ts'
import { Redirect } from '../../core/app/redirect.ts'
import { tooLarge } from '../../core/http/body.ts'
import { HttpError } from '../../core/http/errors.ts'
import type { Middleware } from '../../core/http/types.ts'
import { type Invalid, isInvalid } from '../render/payload.ts'
import { POSTED, type Posted } from '../render/react-internals/reply-size.ts'
import { type Shape, shapeOf } from './shape.ts'
import { isZod, validate } from './validate.ts'

export interface ActionOptions {
  /** The action's own guards. They run wherever it is posted, before its input is validated. */
  middleware?: Middleware[]
}

/**
 * Refuses an action's input. Return it.
 *
 * @param message about the form as a whole
 * @example return invalid({ title: 'That title is taken.' })
 */
export function invalid(errors: Record<string, string>, message?: string): Invalid {
  return { invalid: true, errors, message }
}

/** A conflict, or an error that names fields, is for the form to show. */
function asRefusal(error: unknown): Invalid | undefined {
  const exchange = optionalExchange()
  const known = exchange && asHttpError(exchange, error)
  if (known?.errors) return invalid(known.errors)
  return known?.code === 'conflict' ? { ...invalid({}, known.message), conflict: true } : undefined
}

/** Only Zod can be stopped halfway, so another library gets fewer objects to find fault with. */
function limitObjects(input: unknown): void {
  const exchange = optionalExchange()
  const posted = exchange?.peek<Posted>(POSTED)
  if (!exchange || !posted?.input.has(input as object)) return
  const { max_items } = exchange.app.server
  if (posted.objects * 10 > max_items)
    throw tooLarge('Ten times the number of objects', 'max_items', max_items)
}

/** Middleware speaks in responses, so `next()` gives one that stands for the action's outcome. */
async function behind<T>(layer: Middleware, inner: () => Promise<T>): Promise<T> {
  const exchange = currentExchange('An action with middleware')
  let outcome: Promise<T> | undefined
  let standIn: Response | undefined
  const response = await layer(exchange.request, async () => {
    const status = await (outcome ??= inner()).then(
      (result) => (isInvalid(result) ? 422 : 200),
      (error: unknown) =>
        error instanceof Redirect || error instanceof HttpError ? error.status : 500,
    )
    return (standIn ??= new Response(null, { status }))
  })
  if (!(response instanceof Response))
    throw new TypeError('A middleware returned no Response. End it with `return next()`.')
  // A copy, made to add headers, stands for the outcome as well.
  const passedOn =
    response.status === standIn?.status && !response.body && !response.headers.has('location')
  if (!outcome || !(response === standIn || passedOn)) throw new Halt(response)
  for (const [name, value] of response.headers) {
    if (name === 'set-cookie') (exchange.outgoingCookies ??= new Map()).set(value, value)
    else exchange.responseHeaders[name] = value
  }
  return outcome
}

/**
 * A server function whose input is validated. It takes a form, or a plain value from a script.
 * Arguments bound with `.bind` follow the input; the visitor can change them, so check them too.
 *
 * @example export const rename = action(z.object({ title: z.string().min(1) }), async ({ title }) => { … })
 */
export function action<Schema extends StandardSchemaV1, Bound extends unknown[], Result>(
  schema: Schema,
  handler: (
    input: StandardSchemaV1.InferOutput<Schema>,
    ...bound: Bound
  ) => Result | Promise<Result>,
  options: ActionOptions = {},
): (
  ...args: [...Bound, input: FormData | StandardSchemaV1.InferInput<Schema>]
) => Promise<Result | Invalid> {
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw new TypeError('action() takes a schema first, such as z.object({}), then the handler.')
  }
  let shape: Shape | undefined
  async function run(args: unknown[]): Promise<Result | Invalid> {
    if (!isZod(schema)) limitObjects(args.at(-1))
    const maxErrors = scope.getStore()?.app.server.max_errors
    const checked = await validate(schema, (shape ??= shapeOf(schema)), args.at(-1), maxErrors)
    if (isInvalid(checked)) return checked
    try {
      return await handler(checked.value, ...(args.slice(0, -1) as Bound))
    } catch (error) {
      const refusal = asRefusal(error)
      if (refusal) return refusal
      throw error
    }
  }
  const guarded = (options.middleware ?? []).reduceRight<typeof run>(
    (inner, layer) => (args) => behind(layer, () => inner(args)),
    run,
  )
  return async (...args) => guarded(args)
}
