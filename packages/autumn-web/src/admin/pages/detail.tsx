import type { PageProps } from 'autumn-web'
import type { ReactNode } from 'react'
import { visible } from '../model/fields.ts'
import { keyText, titleOf } from '../model/keys.ts'
import { defaultQuery, filterable, paramOf } from '../model/query.ts'
import type { AdminRow, Model } from '../model/types.ts'
import { toText } from '../model/values.ts'
import { countWithLabel, lowerFirst, truncate } from '../model/labels.ts'
import { linksOf } from '../records/choices.ts'
import { readHistory } from '../records/history.ts'
import { can, requireModel, requireRow, rowUrl, site, url, viewableModels } from '../site.ts'
import { Entries } from './history.tsx'
import { PageHeader } from './components.tsx'
import { Value } from './value.tsx'

const RECENT = 5

/** For each model with a foreign key to this row, a link to its filtered list. */
async function relatedItems(model: Model, row: AdminRow): Promise<ReactNode[]> {
  const models = await viewableModels()
  const items = model.referrers.map(async (referrer) => {
    const source = models.find(({ name }) => name === referrer.model)
    const field = source && filterable(source).find(({ name }) => name === referrer.field)
    const value: unknown = row[referrer.to]
    if (!field || value === null) return null
    const conditions = [{ field: field.name, is: 'in' as const, value: [value] }]
    const count = await source.store.count(defaultQuery(source, { conditions }))
    return (
      <li key={`${source.name}.${field.name}`}>
        <a href={url([source.slug], { [paramOf(field.name)]: toText(field, value) })}>
          {countWithLabel(count, source)}
        </a>
        <span className="admin-muted">{` with this ${lowerFirst(field.label)}`}</span>
      </li>
    )
  })
  return (await Promise.all(items)).filter(Boolean)
}

export async function Detail({ params }: PageProps): Promise<ReactNode> {
  const model = await requireModel(params.model)
  const row = await requireRow(model, params.key)
  const fields = visible(model.fields)
  const { history } = site()
  const key = keyText(model, row)
  const [links, related, entries] = await Promise.all([
    linksOf(fields, [row]),
    relatedItems(model, row),
    readHistory([model], { key, take: RECENT + 1 }),
  ])
  return (
    <>
      <PageHeader
        title={truncate(titleOf(model, row), 120)}
        breadcrumbs={[[model.pluralLabel, url([model.slug])]]}
      >
        {(await can(model, 'delete', row)) && (
          <a className="admin-button admin-danger" href={rowUrl(model, row, 'delete')}>
            Delete
          </a>
        )}
        {(await can(model, 'update', row)) && (
          <a className="admin-button admin-primary" href={rowUrl(model, row, 'edit')}>
            Edit
          </a>
        )}
      </PageHeader>
      <div className="admin-split">
        <dl className="admin-card admin-facts">
          {fields.map((field) => (
            <div key={field.name}>
              <dt>{field.label}</dt>
              <dd>
                <Value field={field} row={row} links={links} />
              </dd>
            </div>
          ))}
        </dl>
        <div className="admin-stack">
          {related.length > 0 && (
            <section className="admin-card">
              <h2>Related</h2>
              <ul className="admin-items">{related}</ul>
            </section>
          )}
          <section className="admin-card">
            <h2>History</h2>
            <Entries entries={entries.slice(0, RECENT)} singleRecord detailed />
            {entries.length > RECENT && (
              <div className="admin-bar">
                <a href={url([history], { model: model.slug, key })}>All changes</a>
              </div>
            )}
          </section>
        </div>
      </div>
    </>
  )
}
