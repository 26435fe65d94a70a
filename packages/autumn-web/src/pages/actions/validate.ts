import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { z } from 'zod'
import type { Invalid } from '../render/payload.ts'
import { type Decoded, decodeForm } from './decode.ts'
import { limitIssues, MORE_ERRORS, WRONG_KIND } from './issue-limit.ts'
import type { Shape } from './shape.ts'

/** A message can quote the input, as one about unknown keys does. */
const MAX_MESSAGE_LENGTH = 1000
/** Several issues can make one error, since a field shows only its first. */
const ISSUES_PER_ERROR = 10

const plural = (count: unknown, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

function bound(limit: unknown, origin: string, word: string): string | undefined {
  if (origin === 'string') return `Use ${word} ${plural(limit, 'character')}.`
  if (origin === 'array') return `Choose ${word} ${limit}.`
  if (origin === 'file') return `Choose a file of ${word} ${plural(limit, 'byte')}.`
  return origin === 'date' ? undefined : `Enter ${word} ${limit}.`
}

/** Zod's default messages are written for programmers. A message in the schema still wins over these. */
const plainWords: z.core.$ZodErrorMap = (issue) => {
  const missing = issue.input === undefined || issue.input === ''
  if (issue.code === 'invalid_value')
    return issue.values[0] === true ? 'Tick this box.' : 'Choose one of the options.'
  if (missing && issue.code !== 'custom') return 'This is required.'
  if (issue.code === 'too_small')
    return bound(issue.minimum, issue.origin, issue.inclusive === false ? 'more than' : 'at least')
  if (issue.code === 'too_big')
    return bound(issue.maximum, issue.origin, issue.inclusive === false ? 'less than' : 'at most')
  if (issue.code === 'invalid_type' && issue.expected === 'int') return 'Enter a whole number.'
  if (issue.code === 'invalid_format' && issue.format === 'email')
    return 'Enter an email address, such as name@example.com.'
  return undefined
}

export const isZod = (schema: StandardSchemaV1): boolean =>
  '_zod' in schema && 'safeParseAsync' in schema

async function check(
  schema: StandardSchemaV1,
  value: unknown,
  maxErrors: number,
): Promise<StandardSchemaV1.Result<unknown>> {
  if (!isZod(schema)) return schema['~standard'].validate(value)
  const zod = schema as z.ZodType
  limitIssues(zod)
  const context = { error: plainWords, maxIssues: maxErrors * ISSUES_PER_ERROR }
  const result = await zod.safeParseAsync(value, context)
  return result.success ? { value: result.data } : { issues: result.error.issues }
}

const shortened = (text: string): string =>
  text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH).toWellFormed()}…` : text

/** The field that an issue belongs to. An item of a list belongs to the list. */
function nameOf(issue: StandardSchemaV1.Issue, rows: Decoded['rows']): string {
  const keys = (issue.path ?? []).map((part) => (typeof part === 'object' ? part.key : part))
  if (typeof keys.at(-1) === 'number') keys.pop()
  const names: string[] = []
  for (const key of keys) {
    const row = typeof key === 'number' ? rows?.get(names.join('.'))?.[key] : undefined
    names.push(row ?? String(key))
  }
  return names.join('.')
}

/** Whether `value` has objects and functions only where the shape allows them. */
function fits(value: unknown, { kind, item, fields = {} }: Shape): boolean {
  if (typeof value === 'function') return false
  if (typeof value !== 'object' || value === null || kind === 'unknown') return true
  if (kind === 'list') return Array.isArray(value) && value.every((each) => fits(each, item!))
  if (ArrayBuffer.isView(value)) return false
  if (kind !== 'object') return value instanceof Date || value instanceof Blob
  return Object.entries(value).every(([name, each]) =>
    fits(each, Object.hasOwn(fields, name) ? fields[name]! : (item ?? { kind: 'unknown' })),
  )
}

export async function validate(
  schema: StandardSchemaV1,
  shape: Shape,
  input: unknown,
  maxErrors: number = 100,
): Promise<{ value: unknown } | Invalid> {
  const decoded: Decoded =
    input instanceof FormData ? decodeForm(input, shape) : { value: input, errors: {} }
  const result = await check(schema, decoded.value, maxErrors).catch((error: unknown) => {
    // A script can send values that throw when a property is read.
    if (fits(decoded.value, shape)) throw error
    return { issues: [{ message: WRONG_KIND }] }
  })
  const messages = new Map<string, string>()
  let more = false
  function report(name: string, text: string): void {
    const full = messages.size - Number(messages.has('')) >= maxErrors
    if (text === MORE_ERRORS || (full && name !== '' && !messages.has(name))) more = true
    else messages.set(name, shortened(text))
  }
  for (const issue of result.issues ?? []) {
    const name = nameOf(issue, decoded.rows)
    if (!messages.has(name)) report(name, issue.message)
  }
  for (const [name, message] of Object.entries(decoded.errors)) report(name, message)
  if (!result.issues && messages.size === 0) return { value: result.value }
  const { '': message = more ? MORE_ERRORS : undefined, ...errors } = Object.fromEntries(messages)
  return { invalid: true, errors, message }
}
