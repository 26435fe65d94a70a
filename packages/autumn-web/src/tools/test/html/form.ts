import { type Choice, type Control, type Form, formsOf } from './controls.ts'
import { attribute, has, tidy } from './tree.ts'
import type { Outgoing } from '../../../core/http/in-process.ts'

type Value = string | number | bigint | boolean | Blob
/**
 * By label: text for a field, true or false for a box, an option's label or value for a select or
 * a group, a `File` for a file input, and a list where several can be chosen.
 */
export type FormValues = Record<string, Value | readonly Value[]>

export interface SubmitOptions {
  /** The label of the button to press. Default: the form's first. */
  button?: string
  /** The form's `aria-label` or `id`, where labels and button do not single it out. */
  form?: string
}

const quoted = (labels: string[]): string =>
  [...new Set(labels.filter(Boolean))].map((label) => JSON.stringify(label)).join(', ') || 'none'
const isTickable = ({ type }: Control): boolean => type === 'checkbox' || type === 'radio'
const buttonsOf = (form: Form): Control[] => form.controls.filter(({ type }) => type === 'submit')
const fieldsOf = (form: Form): Control[] =>
  form.controls.filter(({ type }) => !/^(submit|button|reset|hidden)$/.test(type))

/** The field with this label, or else the boxes or radio buttons under this legend. */
function labelled(form: Form, label: string): Control[] {
  const own = fieldsOf(form).filter((control) => control.label === label)
  return own.length > 0 ? own : fieldsOf(form).filter((c) => isTickable(c) && c.group === label)
}

function describe(form: Form): string {
  const labels = fieldsOf(form).flatMap((c) => (isTickable(c) ? [c.group, c.label] : c.label))
  const buttons = buttonsOf(form).map(({ label }) => label)
  const name = form.label || attribute(form.element, 'id')
  return `  form${name ? ` "${name}"` : ''}: fields ${quoted(labels)}; buttons ${quoted(buttons)}`
}

function pickForm(forms: Form[], page: URL, labels: string[], options: SubmitOptions): Form {
  const { button, form: name } = options
  if (forms.length === 0) throw new Error(`${page.pathname} has no form.`)
  const fitting = forms.filter(
    (form) =>
      (!name || name === form.label || name === attribute(form.element, 'id')) &&
      (!button || buttonsOf(form).some(({ label }) => label === button)) &&
      labels.every((label) => labelled(form, label).length > 0),
  )
  if (fitting.length === 1) return fitting[0]!
  const wanted = [
    name && `the name "${name}"`,
    labels.length > 0 && `the fields ${quoted(labels)}`,
    button && `the button "${button}"`,
  ].filter(Boolean)
  const problem =
    fitting.length === 0
      ? `No form on ${page.pathname} has ${wanted.join(' and ')}. It has:`
      : `${fitting.length} forms on ${page.pathname} fit. Choose one with { button } or { form }:`
  throw new Error([problem, ...(fitting.length > 0 ? fitting : forms).map(describe)].join('\n'))
}

function choose<T extends Choice>(
  label: string,
  choices: T[],
  wanted: Value[],
  many: boolean,
): T[] {
  if (!many && wanted.length !== 1) throw new Error(`"${label}" takes one choice.`)
  const chosen = wanted.map(String).map((text) => {
    const found =
      choices.find((each) => each.label === text) ?? choices.find((each) => each.value === text)
    if (found?.disabled) throw new Error(`The choice "${text}" of "${label}" is disabled.`)
    if (found) return found
    const known = quoted(choices.map((each) => each.label))
    throw new Error(`"${label}" has no choice "${text}". It has ${known}.`)
  })
  return choices.filter((choice) => chosen.includes(choice))
}

function tick(form: Form, control: Control, on: boolean): void {
  if (on && control.type === 'radio')
    for (const other of form.controls) if (other.name === control.name) other.current = []
  control.current = on ? [control.value] : []
}

function fill(form: Form, label: string, given: FormValues[string]): void {
  const controls = labelled(form, label)
  const control = controls[0]!
  const values = [given].flat() as Value[]
  if (control.label !== label) {
    const chosen = choose(label, controls, values, control.type === 'checkbox')
    for (const each of controls) tick(form, each, chosen.includes(each))
    return
  }
  const { element, type } = control
  const many = has(element, 'multiple')
  if (controls.length > 1) throw new Error(`${controls.length} fields are labelled "${label}".`)
  if (control.disabled || has(element, 'readonly'))
    throw new Error(`"${label}" is ${control.disabled ? 'disabled' : 'read-only'}.`)
  if (isTickable(control)) {
    if (typeof given !== 'boolean') throw new Error(`"${label}" takes true or false.`)
    tick(form, control, given)
  } else if (type === 'select') {
    control.current = choose(label, control.choices, values, many).map(({ value }) => value)
  } else if (type === 'file') {
    if (!values.every((value) => value instanceof Blob) || (values.length > 1 && !many))
      throw new Error(`"${label}" takes ${many ? 'a list of File objects' : 'one File'}.`)
    if (values.length > 0) control.current = values
  } else {
    if (typeof given === 'object' || typeof given === 'boolean')
      throw new Error(`"${label}" takes text.`)
    control.current = [
      type === 'textarea' ? String(given) : String(given).replaceAll(/[\r\n]/g, ''),
    ]
  }
}

/** The request that a browser would make of a page's form, once it is filled in. */
export function fillForm(
  html: string,
  page: URL,
  values: FormValues,
  options: SubmitOptions,
): Omit<Outgoing, 'headers'> {
  const entries = Object.entries(values).map(([label, value]) => [tidy(label), value] as const)
  const labels = entries.map(([label]) => label)
  const form = pickForm(formsOf(html), page, labels, options)
  for (const [label, value] of entries) fill(form, label, value)
  const button = buttonsOf(form).find(({ label }) => !options.button || label === options.button)
  if (button?.disabled) throw new Error(`The button "${button.label}" is disabled.`)
  if (button) button.current = [button.value]

  const setting = (name: string): string =>
    (button && attribute(button.element, `form${name}`)) ?? attribute(form.element, name) ?? ''
  const posts = setting('method').toLowerCase() === 'post'
  const multipart = posts && setting('enctype').toLowerCase() === 'multipart/form-data'
  const url = new URL(setting('action'), page)
  const body = multipart ? new FormData() : new URLSearchParams()
  for (const { name, disabled, current } of form.controls) {
    for (const value of name && !disabled ? current : []) {
      if (typeof value === 'string') body.append(name, value.replaceAll(/\r\n?|\n/g, '\r\n'))
      else if (body instanceof FormData) body.append(name, value)
      else body.append(name, value instanceof File ? value.name : 'blob')
    }
  }
  if (posts) return { method: 'POST', url, body }
  url.search = String(body)
  return { method: 'GET', url, body: null }
}
