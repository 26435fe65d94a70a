// The confirmation pages for deleting a record and for bulk actions.
import type { PageProps } from 'autumn-web'
import { Form, HiddenInput, SubmitButton } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { keyOf, keyText, titleOf } from '../model/keys.ts'
import { readList } from '../model/query.ts'
import type { AdminRow, DeleteEffect, Model } from '../model/types.ts'
import { countWithLabel, countText, lowerFirst, truncate } from '../model/labels.ts'
import { requireAction, BULK, MAX_BULK, selectedRows } from '../records/bulk.ts'
import { DELETE } from '../records/write.ts'
import { remove, runBulk } from '../server-functions.ts'
import { can, authorize, requireModel, requireRow, rowUrl, site, url } from '../site.ts'
import { Empty, PageHeader } from './components.tsx'

const HEADINGS: Record<DeleteEffect['kind'], string> = {
  blocking: 'Delete or reassign these first',
  deleted: 'Also deleted',
  unlinked: 'Kept, but no longer linked',
}
const MAX_LISTED = 20

const titles = (model: Model, rows: AdminRow[]): string[] =>
  rows.map((row) => truncate(titleOf(model, row), 80))

async function Affected({ effect }: { effect: DeleteEffect }): Promise<ReactNode> {
  const model = site().related(effect.model)
  const names =
    model.title && !model.options.scope && (await can(model, 'view'))
      ? titles(model, effect.examples)
      : []
  const rest =
    effect.count > names.length ? ` and ${countText(effect.count - names.length)} more` : ''
  return (
    <li>
      <strong>
        {countWithLabel(effect.cutOff ? { over: effect.count } : effect.count, model)}
      </strong>
      {names.length > 0 && `: ${names.join(', ')}${rest}`}
    </li>
  )
}

interface ConfirmProps {
  model: Model
  rows: AdminRow[]
  deletes: boolean
  label: string
  back: string
}

async function Confirm({ model, rows, deletes, label, back }: ConfirmProps): Promise<ReactNode> {
  const effects = (deletes && (await model.effects?.(rows.map((row) => keyOf(model, row))))) || []
  const blocked = effects.some(({ kind }) => kind === 'blocking')
  const warning = blocked
    ? 'Other records depend on this, so it cannot be deleted yet.'
    : 'This cannot be undone.'
  return (
    <>
      {deletes && <p>{warning}</p>}
      <h2>{deletes ? 'To be deleted' : 'Applies to'}</h2>
      <ul>
        {titles(model, rows.slice(0, MAX_LISTED)).map((title, index) => (
          <li key={index}>{title}</li>
        ))}
        {rows.length > MAX_LISTED && <li>{`and ${countText(rows.length - MAX_LISTED)} more`}</li>}
      </ul>
      {Object.entries(HEADINGS).flatMap(([kind, heading]) => {
        const those = effects.filter((effect) => effect.kind === kind)
        if (those.length === 0) return []
        return [
          <h2 key={heading}>{heading}</h2>,
          <ul key={kind}>
            {those.map((effect) => (
              <Affected key={effect.model} effect={effect} />
            ))}
          </ul>,
        ]
      })}
      <div className="admin-row">
        {!blocked && (
          <SubmitButton className={deletes ? 'admin-danger' : undefined}>{label}</SubmitButton>
        )}
        <a className="admin-button" href={back}>
          Cancel
        </a>
      </div>
    </>
  )
}

const CARD = 'admin-card admin-body admin-narrow'

export async function ConfirmDelete({ params }: PageProps): Promise<ReactNode> {
  const model = await requireModel(params.model)
  const row = await requireRow(model, params.key)
  await authorize(model, DELETE, row)
  const back = rowUrl(model, row)
  const breadcrumbs: [string, string][] = [
    [model.pluralLabel, url([model.slug])],
    [truncate(titleOf(model, row), 40), back],
  ]
  return (
    <>
      <PageHeader title={`Delete this ${lowerFirst(model.label)}?`} breadcrumbs={breadcrumbs} />
      <Form action={remove} enhance={false} className={CARD}>
        <HiddenInput name="_model" value={model.slug} />
        <HiddenInput name="_record" value={keyText(model, row)} />
        <Confirm model={model} rows={[row]} deletes label="Delete" back={back} />
      </Form>
    </>
  )
}

export async function ConfirmBulk({ params, searchParams }: PageProps): Promise<ReactNode> {
  const model = await requireModel(params.model)
  const name = searchParams.get(BULK.action) ?? DELETE
  const { label } = await requireAction(model, name)
  const rows = await selectedRows(model, searchParams)
  const list = readList(model, searchParams).params
  const back = url([model.slug], list)
  const breadcrumbs: [string, string][] = [[model.pluralLabel, back]]
  if (rows.length === 0 || rows.length > MAX_BULK) {
    const [title, advice] = rows.length
      ? [
          'Too many at once',
          `An action takes at most ${countText(MAX_BULK)}. Narrow the list first.`,
        ]
      : ['Nothing is selected', 'Tick the rows that the action should apply to.']
    return (
      <>
        <PageHeader title={label} breadcrumbs={breadcrumbs} />
        <div className="admin-card admin-narrow">
          <Empty icon="table" title={title}>
            <p>{advice}</p>
            <a className="admin-button" href={back}>
              Back to the list
            </a>
          </Empty>
        </div>
      </>
    )
  }
  return (
    <>
      <PageHeader
        title={`${label}: ${countWithLabel(rows.length, model)}`}
        breadcrumbs={breadcrumbs}
      />
      <Form action={runBulk} enhance={false} className={CARD}>
        <HiddenInput name="_model" value={model.slug} />
        <HiddenInput name={BULK.action} value={name} />
        {/* It posts keys, not the filter, so a row that matches only later is left alone. */}
        <input
          type="hidden"
          name="_keys"
          value={rows.map((row) => keyText(model, row)).join('/')}
        />
        <HiddenInput name="_list" value={list.toString()} />
        <Confirm model={model} rows={rows} deletes={name === DELETE} label={label} back={back} />
      </Form>
    </>
  )
}
