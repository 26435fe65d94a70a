import { Checkbox, PasswordInput, Select, TextArea, TextInput, VisuallyHidden } from 'autumn-web/ui'
import type { ComponentProps, ReactNode } from 'react'
import type { AdminOption, AdminRow, Field } from '../model/types.ts'
import { itemTexts, toText } from '../model/values.ts'
import { lowerFirst } from '../model/labels.ts'
import { MAX_CHOICES, relationOptions } from '../records/choices.ts'
import {
  isCheckbox,
  isMultiple,
  SEARCH_PREFIX,
  searchFor,
  submittedForm,
} from '../records/input.ts'

interface WidgetProps {
  name: string
  label: string
  field: Field
  /** Absent for a new record. */
  row: AdminRow | undefined
}

/** Each type's input, and the values that it can show. Browsers silently empty it for others. */
const INPUTS: Partial<Record<Field['type'], [RegExp, ComponentProps<'input'>]>> = {
  int: [/^-?\d+$/, { type: 'number' }],
  bigint: [/^-?\d+$/, { type: 'number' }],
  float: [/^-?\d/, { type: 'number', step: 'any' }],
  decimal: [/^/, { inputMode: 'decimal' }],
  datetime: [/^(?!0000)\d{4}-/, { type: 'datetime-local', step: 1 }],
  date: [/^(?!0000)\d{4}-/, { type: 'date' }],
  time: [/^\d\d:/, { type: 'time', step: 1 }],
}

const YES_NO = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
]

function controlProps({ name, label, field, row }: WidgetProps, ...notes: (string | false)[]) {
  const defaulted = !row && field.hasDefault && field.initial === undefined && !field.many
  const required = !field.optional && !field.many && !defaulted && field.initial !== ''
  const hint = [
    field.hint,
    ...notes,
    field.optional && 'Optional.',
    defaulted && 'Leave it blank for the default.',
  ]
  return { name, label, required, hint: hint.filter(Boolean).join(' ') || undefined }
}

const textOf = ({ field, row }: WidgetProps): string =>
  row ? toText(field, row[field.name]) : (field.initial ?? '')

const chosenOf = (props: WidgetProps): string[] =>
  props.row
    ? itemTexts(props.field, props.row[props.name])
    : textOf(props).split('\n').filter(Boolean)

function Dropdown({
  options,
  note = false,
  autoFocus,
  ...props
}: WidgetProps & {
  options: AdminOption[]
  note?: string | false
  autoFocus?: boolean
}): ReactNode {
  const chosen = [...new Set(chosenOf(props))].filter(Boolean)
  const unknown = chosen.filter((value) => !options.some((option) => option.value === value))
  const all = [...unknown.map((value) => ({ value, label: value })), ...options]
  if (isMultiple(props.field)) {
    const shared = controlProps(props, note, 'Hold Ctrl or ⌘ to choose several.')
    const size = Math.min(Math.max(all.length, 2), 8)
    return (
      <Select {...shared} {...{ autoFocus, size }} multiple options={all} defaultValue={chosen} />
    )
  }
  const blank = { value: '', label: props.field.optional ? 'None' : 'Choose…' }
  const offered = props.field.optional || chosen.length === 0 ? [blank, ...all] : all
  return (
    <Select
      {...controlProps(props, note)}
      autoFocus={autoFocus}
      options={offered}
      defaultValue={chosen[0] ?? ''}
    />
  )
}

async function Relation(props: WidgetProps): Promise<ReactNode> {
  const { name, label, field } = props
  const posted = submittedForm()
  const search = searchFor(posted, name)
  const chosen = [...chosenOf(props), ...(posted?.get(name) ?? [])]
  const { choices, found, partial } = await relationOptions(field, chosen, search)
  const note = search
    ? `${partial ? `The first ${MAX_CHOICES}` : found} found for “${search}”. Nothing is saved yet.`
    : partial && 'Not all are listed: search below for any other.'
  const find = `Search for ${lowerFirst(label)}`
  return (
    <>
      <Dropdown {...props} options={choices} note={note} autoFocus={search !== ''} />
      {(partial || search) && (
        <div className="admin-find">
          <input
            type="search"
            name={SEARCH_PREFIX + name}
            className="autumn-input"
            aria-label={find}
            placeholder={`Name or ${field.relation!.field}`}
          />
          <button className="admin-button" name="_then" value="find">
            Find<VisuallyHidden>{` ${lowerFirst(label)}`}</VisuallyHidden>
          </button>
        </div>
      )}
    </>
  )
}

export function Widget(props: WidgetProps): ReactNode {
  const { field, row, name, label } = props
  if (field.widget === 'password') {
    const shared = row
      ? { name, label, hint: 'Leave it blank to keep the current one.' }
      : controlProps(props)
    return <PasswordInput {...shared} autoComplete="new-password" />
  }
  const text = textOf(props)
  if (isCheckbox(field))
    return <Checkbox {...{ name, label }} hint={field.hint} defaultChecked={text === 'true'} />
  if (field.relation) return <Relation {...props} />
  if (field.options) return <Dropdown {...props} options={field.options} />
  if (field.type === 'boolean' && !field.many) return <Dropdown {...props} options={YES_NO} />
  // A one-line input would drop the line breaks of a value that has some.
  if (field.widget === 'textarea' || field.many || /[\r\n]/.test(text)) {
    const json = field.type === 'json'
    const shared = controlProps(props, json ? 'JSON.' : Boolean(field.many) && 'One a line.')
    return <TextArea {...shared} defaultValue={text} className={json ? 'admin-code' : undefined} />
  }
  const [fits, input] = INPUTS[field.type] ?? []
  const typed =
    fits && (text === '' || fits.test(text)) ? { ...input, className: 'admin-short' } : {}
  const precise = /:\d\d\.\d/.test(text) && 'step' in typed ? { step: 0.001 } : {}
  const shared = controlProps(props, field.type === 'datetime' && 'In UTC.')
  return <TextInput {...shared} {...typed} {...precise} defaultValue={text} />
}
