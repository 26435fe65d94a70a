import {
  createTemporaryReferenceSet,
  decodeAction,
  decodeFormState,
  decodeReply,
  loadServerAction,
} from '@vitejs/plugin-rsc/rsc/server.node'
import type { Exchange } from '../../core/app/exchange.ts'
import { type Redirect, THROWN_REDIRECTS } from '../../core/app/redirect.ts'
import { FORM_FIELD } from '../../core/http/protocol.ts'
import { IN_MEMORY_BYTES, Spool } from '../../core/http/spool.ts'
import { SUBMISSION } from '../render/form-support.ts'
import type { View } from '../render/page.tsx'
import { type Invalid, isInvalid, postedValues, type Submission } from '../render/payload.ts'
import {
  boundArgumentsPrefix,
  isActionField,
  namedAction,
} from '../render/react-internals/action-fields.ts'
import { referenceId } from '../render/react-internals/references.ts'
import { checkReply, POSTED, type Posted } from '../render/react-internals/reply-size.ts'
import { findField, isForm, malformed, readForm, readText } from './read-form.ts'
import { staleForm } from './stale.ts'

/** Whether the matched route may run the server function with this id, or without one, any. */
export type Reaches = (id?: string) => boolean | Promise<boolean>
type Outcome = NonNullable<View['action']>
interface Call {
  id: string
  form: FormData | undefined
  run(): Promise<Outcome>
}

// Decoding a complete body takes no time. One that waits refers to a part that never comes.
const DECODE_TIMEOUT_MS = 10_000

/** Decodes with React, then vets every server function that the data named. */
async function vetted<T>(
  reaches: Reaches,
  decode: (options: {
    onServerReference(reference: { id: string; name: string }): void
  }) => T | PromiseLike<T>,
): Promise<{ value: T; ids: string[] }> {
  const ids: string[] = []
  const timeout = Promise.withResolvers<never>()
  const timer = setTimeout(timeout.reject, DECODE_TIMEOUT_MS)
  const decoding = (async () =>
    decode({ onServerReference: ({ id, name }) => void ids.push(`${id}#${name}`) }))()
  const [decoded] = await Promise.allSettled([Promise.race([decoding, timeout.promise])])
  clearTimeout(timer)
  for (const id of new Set(ids)) await load(id, reaches)
  if (decoded.status === 'rejected') throw malformed(decoded.reason)
  return { value: decoded.value, ids }
}

async function load(id: string, reaches: Reaches): Promise<(...args: unknown[]) => unknown> {
  if (!(await reaches(id))) throw staleForm()
  const found: unknown = await loadServerAction(id).catch((error: unknown) => {
    throw String(error).includes('server reference not found') ? staleForm(error) : error
  })
  // A module with inline actions has other exports too, which are not for calling.
  if (typeof found !== 'function' || referenceId(found) === undefined) throw staleForm()
  return found as never
}

async function scriptCall(
  exchange: Exchange,
  id: string,
  reaches: Reaches,
  spool: Spool,
): Promise<Call> {
  const target = await load(id, reaches)
  const body = await (isForm(exchange) ? readForm(exchange, spool) : readText(exchange))
  const objects = checkReply(body, '', exchange.app.server)
  const temporaryReferences = createTemporaryReferenceSet()
  const { value: args } = await vetted(reaches, (options) =>
    decodeReply(body, { temporaryReferences }, options),
  )
  if (!Array.isArray(args) || args.length > 1000) throw malformed()
  exchange.local<Posted>(POSTED, () => ({ input: new WeakSet([Object(args.at(-1))]), objects }))
  return {
    id,
    form: args.findLast((arg) => arg instanceof FormData),
    run: async () => ({ result: await target(...args), temporaryReferences }),
  }
}

/** Whether a post is meant for a server function. The body stays whole. */
export async function namesAction(exchange: Exchange, reaches: Reaches): Promise<boolean> {
  if (exchange.flight) return true
  if (!isForm(exchange)) return false
  // A button's field can follow the files. Where nothing could run, it only picks the refusal.
  const within = (await reaches()) ? Infinity : IN_MEMORY_BYTES / 8
  return (await findField(exchange, isActionField, within)) !== undefined
}

async function formPost(exchange: Exchange, reaches: Reaches, spool: Spool): Promise<Call> {
  if (!isForm(exchange)) throw malformed()
  if (!(await reaches())) throw (await namesAction(exchange, reaches)) ? staleForm() : malformed()
  const form = await readForm(exchange, spool, async (fields) => {
    const id = namedAction(fields)
    if (id !== undefined && !(await reaches(id))) throw staleForm()
  })
  const bound = boundArgumentsPrefix(form)
  if (bound) checkReply(form, bound, exchange.app.server)
  const { value: target, ids } = await vetted(reaches, (options) => decodeAction(form, options))
  if (typeof target !== 'function') throw malformed()
  const { value: state } = await vetted(reaches, (options) =>
    decodeFormState(undefined, form, options),
  )
  return {
    id: ids.at(-1)!,
    form,
    async run() {
      const result: unknown = await target()
      return state
        ? { result, formState: (state as unknown as unknown[]).with(0, result) as never }
        : { result }
    },
  }
}

function submissionOf(form: FormData, refusal: Invalid): Submission {
  return { ...refusal, form: String(form.get(FORM_FIELD)), values: postedValues(form) }
}

/** Runs the server function that a post names. */
export async function dispatch(exchange: Exchange, reaches: Reaches): Promise<Outcome> {
  const { app, flight } = exchange
  await exchange.beforeAction?.()
  const spool = new Spool(exchange)
  const call = await (
    flight
      ? scriptCall(exchange, flight.action ?? '', reaches, spool)
      : formPost(exchange, reaches, spool)
  ).catch(async (error: unknown) => {
    await spool.discard()
    throw error
  })
  spool.keep()
  await app.settle()
  const name = call.id.slice(call.id.indexOf('#') + 1).replace(/^\$\$hoist_\w+?_/, '')
  const outcome = await app.trace(`action ${name}`, {}, call.run)

  const swallowed = exchange.peek<Redirect[]>(THROWN_REDIRECTS)?.[0]
  if (swallowed && app.mode === 'dev') {
    app.log.error(`A try/catch in the action ${name} swallowed a redirect. ${swallowed.message}`, {
      error: swallowed,
    })
  }
  const { form } = call
  const { result } = outcome
  if (form && isInvalid(result)) exchange.local(SUBMISSION, () => submissionOf(form, result))
  return outcome
}
