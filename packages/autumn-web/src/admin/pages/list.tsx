import { type PageProps, redirect } from 'autumn-web'
import { Form, VisuallyHidden } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { keyText, titleOf } from '../model/keys.ts'
import { type ListState, readList, withParams } from '../model/query.ts'
import type { AdminCount, AdminRow, Field, Model } from '../model/types.ts'
import { countWithLabel, countText, lowerFirst, truncate } from '../model/labels.ts'
import { linksOf } from '../records/choices.ts'
import { BULK } from '../records/bulk.ts'
import { actionsOf } from '../records/write.ts'
import { can, requireModel, rowUrl, url } from '../site.ts'
import { SearchAndFilters } from './filters.tsx'
import { HiddenParams, Empty, PageHeader, Icon, Pager, Table } from './components.tsx'
import { isNumber, Value } from './value.tsx'

interface Listing {
  model: Model
  state: ListState
}

const alignment = (field: Field): string | undefined =>
  isNumber(field) ? 'admin-number' : undefined

function Heading({ model, state, field }: Listing & { field: Field }): ReactNode {
  const { sort } = state.query
  const direction =
    sort.field === field.name ? (sort.descending ? 'descending' : 'ascending') : undefined
  const next = direction === 'ascending' ? `-${field.name}` : field.name
  return (
    <th scope="col" className={alignment(field)} aria-sort={direction}>
      {field.sort ? (
        <a href={url([model.slug], withParams(state.params, { sort: next }))}>
          {field.label}
          {direction && <Icon name={sort.descending ? 'down' : 'up'} />}
        </a>
      ) : (
        field.label
      )}
    </th>
  )
}

async function Rows({
  rows,
  selectable,
  ...listing
}: Listing & { rows: AdminRow[]; selectable: boolean }): Promise<ReactNode> {
  const { model } = listing
  const fields = model.fields.filter((field) => field.list && field !== model.title)
  const links = await linksOf(fields, rows)
  return (
    <Table label={model.pluralLabel}>
      <thead>
        <tr>
          {selectable && (
            <th scope="col" className="admin-tick">
              <VisuallyHidden>Select</VisuallyHidden>
            </th>
          )}
          {model.title ? (
            <Heading {...listing} field={model.title} />
          ) : (
            <th scope="col">{model.label}</th>
          )}
          {fields.map((field) => (
            <Heading key={field.name} {...listing} field={field} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const [key, title] = [keyText(model, row), truncate(titleOf(model, row), 120)]
          return (
            <tr key={key}>
              {selectable && (
                <td className="admin-tick">
                  <input
                    type="checkbox"
                    name={BULK.key}
                    value={key}
                    aria-label={`Select ${title}`}
                  />
                </td>
              )}
              <th scope="row">
                <a href={rowUrl(model, row)}>{title}</a>
              </th>
              {fields.map((field) => (
                <td key={field.name} className={alignment(field)}>
                  <Value field={field} row={row} links={links} brief />
                </td>
              ))}
            </tr>
          )
        })}
      </tbody>
    </Table>
  )
}

function EmptyList({ model, state, add }: Listing & { add: ReactNode }): ReactNode {
  const name = lowerFirst(model.pluralLabel)
  return state.filtered ? (
    <Empty icon="search" title={`No ${name} match`}>
      <p>Try other words, or fewer filters.</p>
      <a className="admin-button" href={url([model.slug])}>{`Show all ${name}`}</a>
    </Empty>
  ) : (
    <Empty icon="table" title={`No ${name} yet`}>
      <p>They will be listed here.</p>
      {add}
    </Empty>
  )
}

async function load({ model, state }: Listing): Promise<[AdminRow[], AdminCount]> {
  if (Object.keys(state.errors).length > 0) return [[], 0]
  // One extra row shows whether there is a next page, even when the count is an estimate.
  const { query } = state
  return Promise.all([
    model.store.list({ ...query, take: query.take + 1 }),
    model.store.count(query),
  ])
}

export async function List({ params, searchParams }: PageProps): Promise<ReactNode> {
  const model = await requireModel(params.model)
  const state = readList(model, searchParams)
  const listing = { model, state }
  const [found, count] = await load(listing)
  const rows = found.slice(0, model.perPage)
  const last = typeof count === 'number' ? Math.ceil(count / model.perPage) : undefined
  if (rows.length === 0 && state.page > 1) {
    const page = last && last > 1 && last < state.page ? String(last) : undefined
    redirect(url([model.slug], withParams(state.params, { page })))
  }
  const actions = [...(await actionsOf(model))]
  const add = (await can(model, 'create')) && (
    <a className="admin-button admin-primary" href={url([model.slug, 'new'])}>
      <Icon name="plus" />
      {`Add ${lowerFirst(model.label)}`}
    </a>
  )
  const total = countWithLabel(count, model)
  return (
    <>
      <PageHeader
        title={model.pluralLabel}
        breadcrumbs={[]}
        note={total[0]!.toUpperCase() + total.slice(1) + (state.filtered ? ' found' : '')}
      >
        {rows.length > 0 && (await can(model, 'export')) && (
          <a className="admin-button" href={url([model.slug, 'export.csv'], state.params)}>
            <Icon name="download" />
            Export CSV
          </a>
        )}
        {(rows.length > 0 || state.filtered) && add}
      </PageHeader>
      <div className="admin-card">
        {(rows.length > 0 || state.filtered) && <SearchAndFilters {...listing} />}
        {rows.length === 0 ? (
          <EmptyList {...listing} add={add} />
        ) : (
          // This form only opens the confirmation page. That page posts the action.
          <Form method="get" action={url([model.slug, 'bulk'])} className="admin-rows">
            <HiddenParams params={withParams(state.params, { page: String(state.page) })} />
            <Rows {...listing} rows={rows} selectable={actions.length > 0} />
            <div className="admin-bar">
              {actions.length > 0 && (
                <div className="admin-row">
                  <select name={BULK.action} className="autumn-input" aria-label="Action">
                    {actions.map(([name, { label }]) => (
                      <option key={name} value={name}>
                        {label}
                      </option>
                    ))}
                  </select>
                  <select name={BULK.scope} className="autumn-input" aria-label="Apply to">
                    <option value="selected">Selected rows</option>
                    <option value="page">{`All ${rows.length} on this page`}</option>
                    {count !== rows.length && (
                      <option value="all">{`All pages (${countText(count)})`}</option>
                    )}
                  </select>
                  <button className="admin-button">Continue</button>
                </div>
              )}
              <Pager
                segments={[model.slug]}
                params={state.params}
                page={state.page}
                last={last}
                hasNext={found.length > rows.length}
              />
            </div>
          </Form>
        )}
      </div>
    </>
  )
}
