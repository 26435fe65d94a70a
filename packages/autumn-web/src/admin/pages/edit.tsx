import type { PageProps } from 'autumn-web'
import { Form, HiddenInput, SubmitButton } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { keyText, titleOf } from '../model/keys.ts'
import { LOCK } from '../model/resolve.ts'
import { lower, shortened } from '../model/words.ts'
import { linksOf } from '../records/choices.ts'
import { keptPost, searchFor } from '../records/finding.ts'
import { SEEN, seenText, writableFields } from '../records/input.ts'
import { save } from '../server-functions.ts'
import { demand, modelAt, rowAt, rowUrl, url } from '../site.ts'
import { Head } from './parts.tsx'
import { Value } from './value.tsx'
import { Widget } from './widget.tsx'

/** The form for a new record, or with a key for one that exists. */
export async function Edit({ params }: PageProps): Promise<ReactNode> {
  const model = await modelAt(params.model)
  const row = params.key === undefined ? undefined : await rowAt(model, params.key)
  await demand(model, row ? 'update' : 'create', row)
  const writable = writableFields(model, row)
  const fixed = row
    ? model.fields.filter(
        (field) =>
          !writable.includes(field) && field.widget !== 'hidden' && field.widget !== 'password',
      )
    : []
  const links = await linksOf(fixed, row ? [row] : [])
  const posted = keptPost()
  const finding =
    posted?.get('_then')?.[0] === 'find' || writable.some(({ name }) => searchFor(posted, name))
  const back = row ? rowUrl(model, row) : url([model.slug])
  const trail: [string, string][] = [[model.pluralLabel, url([model.slug])]]
  if (row) trail.push([shortened(titleOf(model, row), 40), back])
  return (
    <>
      <Head title={`${row ? 'Edit' : 'Add'} ${lower(model.label)}`} trail={trail} />
      {/* The server checks what changed. The browser would also refuse what was already there. */}
      <Form
        id="record"
        action={save}
        enhance={false}
        summary={!finding}
        noValidate
        className="admin-card admin-body admin-narrow"
      >
        {/* Enter presses a form's first button, which must not be a relation's Find. */}
        <button hidden aria-label="Save" />
        <HiddenInput name="_model" value={model.slug} />
        {row && <HiddenInput name="_record" value={keyText(model, row)} />}
        {row && <HiddenInput name={SEEN} value={seenText(model, row)} />}
        {row && model.locks && <HiddenInput name={LOCK} value={row[LOCK]} />}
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
            fixed.includes(field) && (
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
