import { VisuallyHidden } from 'autumn-web/ui'
import { Fragment, type ReactNode } from 'react'
import { MAX_LINKS } from '../model/fields.ts'
import type { AdminRow, Field } from '../model/types.ts'
import { itemTexts, toText } from '../model/values.ts'
import { countText, truncate } from '../model/labels.ts'
import type { Links } from '../records/choices.ts'
import { Timestamp } from './components.tsx'

export const isNumber = (field: Field): boolean =>
  ['int', 'bigint', 'float', 'decimal'].includes(field.type) && !field.relation && !field.many

interface ValueProps {
  field: Field
  row: AdminRow
  links: Links
  /** Shortens the value, for a table cell. */
  brief?: boolean
}

function item({ field, links, brief }: ValueProps, text: string): ReactNode {
  if (field.relation) {
    const choice = links.get(field.name)?.get(text)
    return choice?.href ? <a href={choice.href}>{choice.label}</a> : (choice?.label ?? text)
  }
  if (field.options) {
    const label = field.options.find((option) => option.value === text)?.label ?? text
    return <span className="admin-badge">{label}</span>
  }
  if (field.type === 'boolean') {
    const yes = text === 'true'
    return (
      <span className={yes ? 'admin-badge admin-good' : 'admin-badge'}>{yes ? 'Yes' : 'No'}</span>
    )
  }
  if (field.type === 'datetime' && /^\d{4}-/.test(text))
    return brief ? <Timestamp date={new Date(`${text}Z`)} /> : `${text.replace('T', ' ')} UTC`
  if (brief) return truncate(text, 120)
  return field.type === 'json' ? <pre>{text}</pre> : text
}

export function Value(props: ValueProps): ReactNode {
  const { field, row } = props
  if (field.render) return field.render(row)
  const value: unknown = row[field.name]
  if (value instanceof Uint8Array) return `${countText(value.length)} bytes`
  if (toText(field, value) === '') {
    return (
      <span className="admin-muted">
        <span aria-hidden="true">—</span>
        <VisuallyHidden>Empty</VisuallyHidden>
      </span>
    )
  }
  if (!field.many) return item(props, toText(field, value))
  const texts = itemTexts(field, value)
  return (
    <>
      {texts.slice(0, MAX_LINKS).map((text, index) => (
        <Fragment key={index}>
          {index > 0 && (field.options ? ' ' : ', ')}
          {item(props, text)}
        </Fragment>
      ))}
      {texts.length > MAX_LINKS && ' and more'}
    </>
  )
}
