import { isOwnField } from '../http/protocol.ts'
import type { Shape } from './shape.ts'
import { readBigInt, readBoolean, readDate, readNumber, Unreadable } from './typed-text.ts'

const READERS: Partial<Record<Shape['kind'], (text: string) => unknown>> = {
  number: readNumber,
  bigint: readBigInt,
  boolean: readBoolean,
  date: readDate,
}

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

/** Turns a form into the value that `shape` describes. `a.b` names a field of an object. */
export function decodeForm(form: FormData, root: Shape): Decoded {
  const rows = new Map<string, string[]>()
  const errors: Record<string, string> = Object.create(null)
  const sent = new Map<string, FormDataEntryValue[]>()
  for (const [name, entry] of form) {
    if (!isOwnField(name)) sent.set(name, [...(sent.get(name) ?? []), entry])
  }
  const below = (prefix: string): string[] =>
    [...sent.keys()]
      .filter((name) => name.startsWith(prefix))
      .map((name) => name.slice(prefix.length))

  function scalar(entry: FormDataEntryValue, shape: Shape, name: string): unknown {
    if (typeof entry !== 'string') return entry
    // Browsers send line ends as CRLF, whatever was typed.
    const value = READERS[shape.kind]?.(entry) ?? entry.replaceAll('\r\n', '\n')
    if (value instanceof Unreadable) errors[name] ??= value.message
    else if (entry.includes('\0')) errors[name] ??= 'Remove the invisible NUL character.'
    return value
  }

  function object(shape: Shape, prefix: string): Record<string, unknown> {
    const fields = { ...shape.fields }
    const declared = Object.keys(fields)
    const { item = { kind: 'unknown' } } = shape
    const extra = below(prefix)
      .filter((name) => !declared.includes(name) && !declared.includes(name.split('.')[0]!))
      .map((name) => (item.kind === 'object' ? name.split('.')[0]! : name))
    const entries = [
      ...Object.entries(fields),
      ...[...new Set(extra)].map((name): [string, Shape] => [name, item]),
    ]
    return Object.fromEntries(
      entries
        .map(([key, inner]) => [key, field(inner, prefix + key)])
        .filter(([, value]) => value !== undefined),
    )
  }

  function list({ item = { kind: 'unknown' } }: Shape, name: string): unknown[] {
    if (item.kind !== 'object') {
      return (sent.get(name) ?? [])
        .filter((entry) => !isBlank(entry))
        .map((entry) => scalar(entry, item, name))
    }
    const indexes = new Set(below(`${name}.`).map((rest) => rest.split('.')[0]!))
    rows.set(name, [...indexes])
    return [...indexes].map((index) => object(item, `${name}.${index}.`))
  }

  function field(shape: Shape, name: string): unknown {
    if (shape.kind === 'object') {
      const filled = below(`${name}.`).some((rest) => !sent.get(`${name}.${rest}`)!.every(isBlank))
      if (!filled && (shape.optional || shape.nullable)) return shape.optional ? undefined : null
      return object(shape, `${name}.`)
    }
    if (shape.kind === 'list') return list(shape, name)
    const entries = sent.get(name) ?? []
    if (shape.kind === 'unknown' && entries.length > 1) return list({ kind: 'list' }, name)
    const entry = entries.at(-1)
    if (entry !== undefined && !isBlank(entry)) return scalar(entry, shape, name)
    if (shape.kind === 'boolean' && entry === undefined) return false
    if (shape.nullable && (entry !== undefined || !shape.optional)) return null
    const text = typeof entry === 'string' && (shape.kind === 'string' || shape.kind === 'unknown')
    return text && !shape.optional ? scalar(entry, shape, name) : undefined
  }

  return { value: object(root, ''), errors, rows }
}
