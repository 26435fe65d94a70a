import type { ReactNode } from 'react'
import { withParams } from '../model/query.ts'
import { site, url } from '../site.ts'

const ICONS = {
  leaf: 'M5 19C5 9 11 4 20 4c0 9-5 15-12 13M4 21l9-10',
  home: 'M4 11l8-7 8 7v9h-5v-6H9v6H4z',
  table: 'M4 5h16v14H4zM4 10h16M10 10v9',
  clock: 'M12 3a9 9 0 100 18 9 9 0 000-18M12 8v4l3 2',
  bolt: 'M13 3L5 14h6l-1 7 9-11h-6z',
  menu: 'M4 6h16M4 12h16M4 18h16',
  plus: 'M12 5v14M5 12h14',
  download: 'M12 4v11M7 10l5 5 5-5M5 20h14',
  search: 'M11 4a7 7 0 100 14 7 7 0 000-14M16 16l4 4',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
}
export type IconName = keyof typeof ICONS

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="admin-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  )
}

interface PageHeaderProps {
  title: string
  note?: ReactNode
  /** The label and URL of each page between the overview and this one. */
  breadcrumbs?: [string, string][]
  children?: ReactNode
}

/** A page's title, breadcrumbs and main buttons. */
export function PageHeader({ title, note, breadcrumbs, children }: PageHeaderProps): ReactNode {
  return (
    <div className="admin-head">
      <title>{`${title} · ${site().title}`}</title>
      <div>
        {breadcrumbs && (
          <nav aria-label="Breadcrumb">
            <ol className="admin-crumbs">
              {[['Overview', url([])], ...breadcrumbs].map(([label, href]) => (
                <li key={href}>
                  <a href={href}>{label}</a>
                </li>
              ))}
            </ol>
          </nav>
        )}
        <h1>{title}</h1>
        {note && <p className="admin-muted">{note}</p>}
      </div>
      <div className="admin-row">{children}</div>
    </div>
  )
}

export function Empty(props: { icon: IconName; title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="admin-empty">
      <Icon name={props.icon} />
      <h2>{props.title}</h2>
      {props.children}
    </div>
  )
}

/** A table that scrolls sideways when it is too wide. It is focusable, for keyboard scrolling. */
export function Table({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="admin-scroll" role="region" aria-label={label} tabIndex={0}>
      <table className="admin-table">{children}</table>
    </div>
  )
}

interface PagerProps {
  segments: string[]
  params: URLSearchParams
  page: number
  hasNext: boolean
  /** The number of the last page, if the count is exact. */
  last?: number | undefined
}

export function Pager({ segments, params, page, hasNext, last }: PagerProps): ReactNode {
  if (page === 1 && !hasNext) return null
  const link = (to: number, text: string, rel?: string): ReactNode => (
    <a
      className="admin-button"
      rel={rel}
      href={url(segments, withParams(params, { page: to > 1 ? String(to) : undefined }))}
    >
      {text}
    </a>
  )
  return (
    <nav className="admin-row" aria-label="Pages">
      <span className="admin-muted">{`Page ${page}${last ? ` of ${last}` : ''}`}</span>
      {page > 2 && link(1, 'First')}
      {page > 1 && link(page - 1, 'Previous', 'prev')}
      {hasNext && link(page + 1, 'Next', 'next')}
      {last !== undefined && last > page + 1 && link(last, 'Last')}
    </nav>
  )
}

export function Timestamp({ date }: { date: Date }): ReactNode {
  const text = date.toISOString()
  return <time dateTime={text}>{`${text.slice(0, -8).replace('T', ' ')} UTC`}</time>
}

/** Keeps URL parameters when a `get` form is submitted, which would otherwise drop them. */
export function HiddenParams({ params }: { params: URLSearchParams }): ReactNode {
  return [...params].map(([name, value]) => (
    <input key={name} type="hidden" name={name} value={value} />
  ))
}
