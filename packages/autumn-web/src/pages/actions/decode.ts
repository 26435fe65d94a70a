import { parseInput } from '../../core/config/typed-text.ts'
import { isOwnField } from '../../core/http/protocol.ts'
import type { Shape } from './shape.ts'

const PARSED_KINDS = ['number', 'bigint', 'boolean', 'date'] as const

const isBlank = (entry: FormDataEntryValue): boolean =>
  typeof entry === 'string'
    ? entry.trim() === ''
    : entry.size === 0 && ['', 'blob'].includes(entry.name)

export interface Decoded {
  value: unknown
  errors: Record<string, string>
  /** For each list of objects, what its rows are called in the form, which may skip numbers. */
  rows?: Map<string, string[]>
}

/** The fields whose names share a prefix, such as `address.`, keyed by the rest of the name. */
interface Branch {
  fields: Map<string, FormDataEntryValue[]>
  children?: Map<string, Branch>
}

/** Groups fields by the next part of their name. It is cached, so no row searches the whole form. */
function childrenOf(branch: Branch): Map<string, Branch> {
  if (branch.children) return branch.children
  const children = new Map<string, Branch>()
  for (const [name, entries] of branch.fields) {
    const dot = name.indexOf('.')
    const head = dot < 0 ? name : name.slice(0, dot)
    if (!children.has(head)) children.set(head, { fields: new Map() })
    if (dot >= 0) children.get(head)!.fields.set(name.slice(dot + 1), entries)
  }
  return (branch.children = children)
}

const NOTHING: Branch = { fields: new Map() }

const below = (branch: Branch, key: string): Branch =>
  key.split('.').reduce((outer, part) => childrenOf(outer).get(part) ?? NOTHING, branch)

/** Turns a form into the value that `shape` describes. `a.b` names a field of an object. */
export function decodeForm(form: FormData, root: Shape): Decoded {
  const rows = new Map<string, string[]>()
  const errors: Record<string, string> = Object.create(null)
  const sent = new Map<string, FormDataEntryValue[]>()
  for (const [name, entry] of form) {
    if (isOwnField(name)) continue
    if (sent.has(name)) sent.get(name)!.push(entry)
    else sent.set(name, [entry])
  }

  function scalar(entry: FormDataEntryValue, shape: Shape, name: string): unknown {
    if (typeof entry !== 'string') return entry
    const type = PARSED_KINDS.find((kind) => kind === shape.kind)
    const parsed = type && parseInput(type, entry)
    if (parsed?.error) errors[name] ??= parsed.error
    else if (entry.includes('\0')) errors[name] ??= 'Remove the invisible NUL character.'
    // A field with an error keeps a value, so that it does not count as left out.
    if (parsed) return parsed.value ?? parsed
    // Browsers send line ends as CRLF, whatever was typed.
    return entry.replaceAll('\r\n', '\n')
  }

  function object(shape: Shape, branch: Branch, prefix: string): Record<string, unknown> {
    const { fields = {}, item = { kind: 'unknown' } } = shape
    const extra = new Set<string>()
    for (const name of branch.fields.keys()) {
      const head = name.split('.', 1)[0]!
      if (!Object.hasOwn(fields, name) && !Object.hasOwn(fields, head))
        extra.add(item.kind === 'object' ? head : name)
    }
    const entries = [
      ...Object.entries(fields),
      ...[...extra].map((name): [string, Shape] => [name, item]),
    ]
    return Object.fromEntries(
      entries
        .map(([key, inner]) => [key, field(inner, branch, key, prefix + key)])
        .filter(([, value]) => value !== undefined),
    )
  }

  const scalars = (entries: FormDataEntryValue[], item: Shape, name: string): unknown[] =>
    entries.filter((entry) => !isBlank(entry)).map((entry) => scalar(entry, item, name))

  function objects(item: Shape, branch: Branch, name: string): unknown[] {
    const children = childrenOf(branch)
    rows.set(name, [...children.keys()])
    return [...children].map(([index, row]) => object(item, row, `${name}.${index}.`))
  }

  function field(shape: Shape, parent: Branch, key: string, name: string): unknown {
    if (shape.kind === 'object') {
      const branch = below(parent, key)
      const filled = [...branch.fields.values()].some((entries) => !entries.every(isBlank))
      if (!filled && (shape.optional || shape.nullable)) return shape.optional ? undefined : null
      return object(shape, branch, `${name}.`)
    }
    const entries = parent.fields.get(key) ?? []
    if (shape.kind === 'list') {
      const { item = { kind: 'unknown' } } = shape
      if (item.kind === 'object') return objects(item, below(parent, key), name)
      return scalars(entries, item, name)
    }
    if (shape.kind === 'unknown' && entries.length > 1) return scalars(entries, shape, name)
    const entry = entries.at(-1)
    if (entry !== undefined && !isBlank(entry)) return scalar(entry, shape, name)
    if (shape.kind === 'boolean' && entry === undefined) return false
    if (shape.nullable && (entry !== undefined || !shape.optional)) return null
    const text = typeof entry === 'string' && (shape.kind === 'string' || shape.kind === 'unknown')
    return text && !shape.optional ? scalar(entry, shape, name) : undefined
  }

  return { value: object(root, { fields: sent }, ''), errors, rows }
}
