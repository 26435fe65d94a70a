import type { PageProps } from 'autumn-web'
import type { ReactNode } from 'react'
import { keyText, titleOf } from '../model/keys.ts'
import { pageOf } from '../model/query.ts'
import { lowerFirst, truncate } from '../model/labels.ts'
import { type Change, type Entry, readHistory } from '../records/history.ts'
import { requireModel, requireRow, rowUrl, site, url, viewableModels } from '../site.ts'
import { PageHeader, Timestamp, Pager } from './components.tsx'

const PER_PAGE = 50
const VERBS: Record<string, [string, string]> = {
  create: ['Created', 'admin-badge admin-good'],
  update: ['Changed', 'admin-badge'],
  delete: ['Deleted', 'admin-badge admin-bad'],
}

function changeText({ model }: Entry, { field: name, from, to }: Change): string | undefined {
  const field = model.fields.find((each) => each.name === name)
  if (!field) return undefined
  if (field.widget === 'password' || to === undefined) return `${field.label} was set`
  const quoted = (text: string | undefined): string => (text ? `“${text}”` : 'empty')
  return `${field.label}: ${quoted(from)} → ${quoted(to)}`
}

interface EntriesProps {
  entries: Entry[]
  /** All the entries are about one record, so they do not name it. */
  singleRecord?: boolean
  detailed?: boolean
}

export function Entries({ entries, singleRecord, detailed }: EntriesProps): ReactNode {
  return (
    <ul className="admin-items">
      {entries.length === 0 && <li className="admin-muted">No changes have been made here yet.</li>}
      {entries.map((entry) => {
        const { model, action, key, title } = entry
        const own = model.options.actions?.[action]
        const [verb, badge] = Object.hasOwn(VERBS, action)
          ? VERBS[action]!
          : [own ? own.label : action, 'admin-badge']
        const changes =
          detailed && action === 'update'
            ? entry.changes.flatMap((change) => changeText(entry, change) ?? [])
            : []
        return (
          <li key={entry.id}>
            <p>
              <span className={badge}>{verb}</span>
              {!singleRecord && ` ${lowerFirst(model.label)} `}
              {!singleRecord &&
                (action === 'delete' ? title : <a href={url([model.slug, key])}>{title}</a>)}
            </p>
            <small className="admin-muted">
              {entry.actor && `${entry.actor} · `}
              <Timestamp date={entry.at} />
            </small>
            {changes.length > 0 && (
              <ul>
                {changes.map((text) => (
                  <li key={text}>{text}</li>
                ))}
              </ul>
            )}
          </li>
        )
      })}
    </ul>
  )
}

/** Every change, or with `?model=…&key=…` those of one record. */
export async function History({ searchParams }: PageProps): Promise<ReactNode> {
  const model = searchParams.has('key')
    ? await requireModel(searchParams.get('model') ?? '')
    : undefined
  const row = model && (await requireRow(model, searchParams.get('key')!))
  const key = row && keyText(model, row)
  const page = pageOf(searchParams)
  const range = { key, skip: (page - 1) * PER_PAGE, take: PER_PAGE + 1 }
  const entries = await readHistory(model ? [model] : await viewableModels(), range)
  const hasNext = entries.length > PER_PAGE
  const breadcrumbs: [string, string][] = row
    ? [
        [model.pluralLabel, url([model.slug])],
        [truncate(titleOf(model, row), 40), rowUrl(model, row)],
      ]
    : []
  return (
    <>
      <PageHeader
        title="History"
        breadcrumbs={breadcrumbs}
        note="What was changed in the admin, and by whom."
      />
      <div className="admin-card admin-narrow">
        <Entries entries={entries.slice(0, PER_PAGE)} singleRecord={row !== undefined} detailed />
        {(hasNext || page > 1) && (
          <div className="admin-bar">
            <Pager
              segments={[site().history]}
              params={searchParams}
              page={page}
              hasNext={hasNext}
            />
          </div>
        )}
      </div>
    </>
  )
}
