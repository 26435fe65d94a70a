import { Form, Select, TextInput } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { isDate } from '../model/fields.ts'
import { filterable, type ListState, NONE, paramOf } from '../model/query.ts'
import type { AdminOption, Field, Model } from '../model/types.ts'
import { toText, tryItemText } from '../model/values.ts'
import { lowerFirst, optionOf } from '../model/labels.ts'
import { relationOptions } from '../records/choices.ts'
import { url } from '../site.ts'
import { Icon } from './components.tsx'

const YES_NO = [
  { value: 'yes', label: 'Yes' },
  { value: 'no', label: 'No' },
]

interface ControlProps {
  name: string
  label: string
  state: ListState
}

const controlProps = ({ name, label, state }: ControlProps) => ({
  name,
  label,
  defaultValue: state.params.get(name) ?? '',
  error: state.errors[name],
})

function Dropdown(props: ControlProps & { options: AdminOption[]; value?: string }): ReactNode {
  const value = props.value ?? controlProps(props).defaultValue
  const options = [{ value: '', label: 'All' }, ...props.options]
  if (!options.some((option) => option.value === value)) options.push({ value, label: value })
  return <Select {...controlProps(props)} defaultValue={value} options={options} />
}

async function FieldFilter({
  field,
  state,
}: {
  field: Field
  state: ListState
}): Promise<ReactNode> {
  const props = { name: paramOf(field.name), label: field.label, state }
  const text = state.params.get(props.name) ?? ''
  const none = field.optional ? [{ value: NONE, label: 'None' }] : []
  if (field.type === 'boolean') {
    const spelling = { true: 'yes', false: 'no' }[toText(field, tryItemText(field, text))]
    return <Dropdown {...props} value={spelling ?? text} options={[...YES_NO, ...none]} />
  }
  if (field.options) return <Dropdown {...props} options={[...field.options, ...none]} />
  if (field.relation) {
    const { choices, partial } = await relationOptions(field, text === NONE ? [] : [text])
    if (!partial) return <Dropdown {...props} options={[...choices, ...none]} />
    const chosen = choices.find((choice) => choice.value === text)
    const column = field.relation.field
    return (
      <TextInput
        {...controlProps(props)}
        label={`${field.label} (${column})`}
        hint={chosen?.label}
      />
    )
  }
  if (!isDate(field)) return <TextInput {...controlProps(props)} />
  return (
    <>
      {text && <TextInput {...controlProps(props)} />}
      {['from', 'to'].map((end) => (
        <TextInput
          key={end}
          type="date"
          {...controlProps({
            name: `${props.name}.${end}`,
            label: `${field.label}, ${end}`,
            state,
          })}
        />
      ))}
    </>
  )
}

/** The search box and the filters, as a `get` form that puts them in the list's URL. */
export function SearchAndFilters({ model, state }: { model: Model; state: ListState }): ReactNode {
  const { params, query } = state
  const own = Object.entries(model.options.filters ?? {})
  const isSet = (name: string): boolean =>
    ['', '.from', '.to'].some((end) => params.has(paramOf(name) + end))
  const fields = filterable(model).filter(
    (field) => (field.filter || isSet(field.name)) && !own.some(([name]) => name === field.name),
  )
  const active = [...params.keys()].filter((name) => name !== 'q' && name !== 'sort').length
  const label = `Search ${lowerFirst(model.pluralLabel)}`
  return (
    <Form method="get" action={url([model.slug])} role="search" className="admin-tools">
      <div className="admin-search">
        <input
          type="search"
          name="q"
          className="autumn-input"
          aria-label={label}
          placeholder={label}
          defaultValue={query.search}
        />
        <button className="admin-button">
          <Icon name="search" />
          Search
        </button>
      </div>
      {params.has('sort') && <input type="hidden" name="sort" value={params.get('sort')!} />}
      {fields.length + own.length > 0 && (
        <details open={active > 0}>
          <summary>{active > 0 ? `Filters (${active} set)` : 'Filters'}</summary>
          <div className="admin-filters">
            {own.map(([name, { label: text, options }]) => (
              <Dropdown
                key={name}
                name={paramOf(name)}
                label={text}
                state={state}
                options={options.map(optionOf)}
              />
            ))}
            {fields.map((field) => (
              <FieldFilter key={field.name} field={field} state={state} />
            ))}
          </div>
          <div className="admin-row">
            <button className="admin-button">Apply filters</button>
            {state.filtered && <a href={url([model.slug])}>Clear</a>}
          </div>
        </details>
      )}
    </Form>
  )
}
