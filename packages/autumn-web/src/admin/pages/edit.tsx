import type { PageProps } from 'autumn-web'
import { Form, HiddenInput, SubmitButton } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { keyText, titleOf } from '../model/keys.ts'
import { LOCK_VERSION } from '../model/resolve.ts'
import { lowerFirst, truncate } from '../model/labels.ts'
import { linksOf } from '../records/choices.ts'
import { searchFor, SEEN, seenText, submittedForm, writableFields } from '../records/input.ts'
import { save } from '../server-functions.ts'
import { authorize, requireModel, requireRow, rowUrl, url } from '../site.ts'
import { PageHeader } from './components.tsx'
import { Value } from './value.tsx'
import { Widget } from './widget.tsx'

/** The form for the record with the URL's key, or for a new record if there is no key. */
export async function Edit({ params }: PageProps): Promise<ReactNode> {
  const model = await requireModel(params.model)
  const row = params.key === undefined ? undefined : await requireRow(model, params.key)
  await authorize(model, row ? 'update' : 'create', row)
  const writable = writableFields(model, row)
  const readOnly = row
    ? model.fields.filter(
        (field) =>
          !writable.includes(field) && field.widget !== 'hidden' && field.widget !== 'password',
      )
    : []
  const links = await linksOf(readOnly, row ? [row] : [])
  const posted = submittedForm()
  const searching =
    posted?.get('_then')?.[0] === 'find' || writable.some(({ name }) => searchFor(posted, name))
  const back = row ? rowUrl(model, row) : url([model.slug])
  const breadcrumbs: [string, string][] = [[model.pluralLabel, url([model.slug])]]
  if (row) breadcrumbs.push([truncate(titleOf(model, row), 40), back])
  return (
    <>
      <PageHeader
        title={`${row ? 'Edit' : 'Add'} ${lowerFirst(model.label)}`}
        breadcrumbs={breadcrumbs}
      />
      {/* Without `noValidate`, the browser would also refuse stored values that did not change. */}
      <Form
        id="record"
        action={save}
        enhance={false}
        summary={!searching}
        noValidate
        className="admin-card admin-body admin-narrow"
      >
        {/* Enter presses a form's first button, which must not be a relation's Find. */}
        <button hidden aria-label="Save" />
        <HiddenInput name="_model" value={model.slug} />
        {row && <HiddenInput name="_record" value={keyText(model, row)} />}
        {row && <HiddenInput name={SEEN} value={seenText(model, row)} />}
        {row && model.versioned && <HiddenInput name={LOCK_VERSION} value={row[LOCK_VERSION]} />}
        {model.fields.map((field) =>
          writable.includes(field) ? (
            <Widget
              key={field.name}
              name={field.name}
              label={field.label}
              field={field}
              row={row}
            />
          ) : (
            readOnly.includes(field) && (
              <dl key={field.name} className="admin-fixed">
                <dt className="autumn-label">{field.label}</dt>
                <dd className="admin-muted">
                  <Value field={field} row={row!} links={links} />
                </dd>
              </dl>
            )
          ),
        )}
        <div className="admin-row">
          <SubmitButton>Save</SubmitButton>
          {!row && (
            <button className="admin-button" name="_then" value="add">
              Save and add another
            </button>
          )}
          <a className="admin-button" href={back}>
            Cancel
          </a>
        </div>
      </Form>
    </>
  )
}
