import { isValidElement, type ReactNode } from 'react'
import type { Invalid, Submission } from '../render/payload.ts'

/** What a form tells the fields inside it. */
export interface FormState {
  /** Prefixes the ids of its fields. */
  id: string
  /** With `values` after a post without a script, where the browser has not kept them. */
  refusal?: (Invalid & Partial<Pick<Submission, 'values'>> & { stale?: boolean }) | undefined
  /** Identifies the field being rendered among others with the same name. */
  field?: string
  labels?: Record<string, string>
  pending?: boolean
}

/** A field name can hold any character, but an id in `aria-describedby` or a `#link` cannot. */
export function fieldId(form: FormState, name: string): string {
  return `${form.id}-${name.replaceAll(/[^\w.]/g, (character) => `-${character.charCodeAt(0).toString(36)}`)}`
}

export function errorOf({ refusal }: FormState, name: string): string | undefined {
  return refusal && Object.hasOwn(refusal.errors, name) ? refusal.errors[name] : undefined
}

/** What was posted for a field, or `undefined` if the form is not being refilled. */
export function sentValues({ refusal }: FormState, name: string): string[] | undefined {
  if (!refusal?.values) return undefined
  const values = refusal.values[name]
  return Array.isArray(values) ? values : []
}

const fieldOrder = new WeakMap<object, Map<string, FormState['field'][]>>()

/** This field's index among those with its name, in the order that they first rendered for `post`. */
export function indexAmongSameName({ field }: FormState, name: string, post: object): number {
  const byName = fieldOrder.get(post) ?? new Map<string, FormState['field'][]>()
  const fields = byName.get(name) ?? []
  fieldOrder.set(post, byName.set(name, fields))
  return fields.includes(field) ? fields.indexOf(field) : fields.push(field) - 1
}

const LONG_VALUE = 4096

/** What was posted for one field. Fields that share a name take its values in turn. */
export function sentValue(form: FormState, name: string): string | undefined {
  const values = sentValues(form, name)
  if (!values) return undefined
  // A lone value goes to each of them, unless that would let one post make a huge page.
  const inTurn =
    values.length > 1 || (import.meta.env?.SSR && (values[0] ?? '').length > LONG_VALUE)
  return values[inTurn ? indexAmongSameName(form, name, values) : 0]
}

/** What can be seen of a form's children before they render: their labels, and a summary. */
export function inspectChildren(
  children: ReactNode,
  Summary: unknown,
): { labels: Record<string, string>; summary: boolean } {
  const found = { labels: {} as Record<string, string>, summary: true }
  function visit(node: unknown): void {
    if (Array.isArray(node)) return node.forEach(visit)
    if (!isValidElement<Record<string, unknown>>(node)) return
    const { name, label } = node.props
    if (node.type === Summary) found.summary = false
    if (typeof name === 'string' && typeof label === 'string') found.labels[name] = label
    visit(node.props.children)
  }
  visit(children)
  return found
}
