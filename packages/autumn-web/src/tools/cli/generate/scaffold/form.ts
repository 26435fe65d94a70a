import { namesOf, uncapitalize } from '../names.ts'
import { braced, element, imports, indent, lines, paragraphs } from './code.ts'
import type { Column, Reference, Resource } from './resource.ts'

type Control = [component: string, ...props: (string | false)[]]

/** @param one the variable with the row being edited, which is undefined for a new one */
function controlOf(column: Column, one: string): Control {
  const { name, kind, optional, values, reference } = column
  const stored = `${one}?.${name}`
  const then = (call: string): string => `defaultValue={${stored}${optional ? '?' : ''}.${call}}`
  const plain = `defaultValue={${stored}${optional ? " ?? ''" : ''}}`
  const required = !optional && 'required'
  const writeOnly = [
    `hint={${one} && 'Leave it empty to keep what is stored.'}`,
    !optional && `required={!${one}}`,
  ]
  switch (kind) {
    case 'string':
    case 'uuid':
      return ['TextInput', plain, required]
    case 'text':
      return ['TextArea', plain, required]
    case 'int':
      return ['TextInput', 'type="number"', plain, required]
    case 'float':
      return ['TextInput', 'type="number"', 'step="any"', plain, required]
    // Not a number field, which rounds these.
    case 'bigint':
      return ['TextInput', then('toString()'), required]
    case 'decimal':
      return ['TextInput', then('toFixed()'), required]
    case 'date':
      return ['TextInput', 'type="date"', then('toISOString().slice(0, 10)'), required]
    case 'datetime':
      return [
        'TextInput',
        'hint="In UTC."',
        'type="datetime-local"',
        'step="any"',
        then('toISOString().slice(0, -1)'),
        required,
      ]
    case 'json': {
      const json = `JSON.stringify(${one}.${name}, null, 2)`
      const value = optional ? `${stored} == null ? '' : ${json}` : `${one} && ${json}`
      return ['TextArea', 'hint="In JSON."', `defaultValue={${value}}`, required]
    }
    case 'bytes':
      return ['FileInput', ...writeOnly]
    case 'password':
      return ['PasswordInput', 'autoComplete="new-password"', ...writeOnly]
    case 'boolean':
      if (!optional) return ['Checkbox', `defaultChecked={${stored}}`]
      return ['Select', 'options={yesOrNo}', then('toString()')]
    case 'enum':
      return [
        'Select',
        `options={['', ${values!.map((value) => `'${value}'`).join(', ')}]}`,
        plain,
        required,
      ]
    case 'references': {
      const options = `options={['', ...(await ${reference!.choices}())]}`
      return [
        'Select',
        options,
        reference!.keyKind === 'bigint' ? then('toString()') : plain,
        required,
      ]
    }
  }
}

const YES_OR_NO = `const yesOrNo = [
  { value: '', label: 'Not set' },
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
]`

function choicesFunction({ model, key, keyKind, title, choices }: Reference): string {
  const select = [...new Set([key, title ?? key])].map((name) => `${name}: true`).join(', ')
  const query = [`select: { ${select} }`, `orderBy: { ${title ?? key}: 'asc' }`]
  const value = keyKind === 'bigint' ? `String(row.${key})` : `row.${key}`
  const label = title ? `row.${title}` : `\`${namesOf(model.name).title} \${row.${key}}\``
  return lines(
    `async function ${choices}() {`,
    indent(braced(`const rows = await db.${uncapitalize(model.name)}.findMany(`, query, ')', 2)),
    `  return rows.map((row) => ({ value: ${value}, label: ${label} }))`,
    '}',
  )
}

export function formFile({ names, path, one, columns, versioned }: Resource): string {
  const { pascal } = names
  const controls = columns.map((column) => {
    const [component, ...props] = controlOf(column, one)
    const code = element(
      component,
      [`name="${column.name}"`, `label="${column.label}"`, ...props],
      6,
    )
    return { component, code }
  })
  const references = columns.flatMap(({ reference }) => reference ?? [])
  const hidden = (name: string): string =>
    `{${one} && <HiddenInput name="${name}" value={${one}.${name}} />}`
  return `${paragraphs(
    lines(
      imports('autumn-web/db', references.length > 0 && 'db'),
      imports(
        'autumn-web/ui',
        'Form',
        'HiddenInput',
        'Link',
        'SubmitButton',
        ...controls.map(({ component }) => component),
      ),
      imports(`../../actions${path}.ts`, `create${pascal}`, `update${pascal}`),
      imports('./_find.ts', `type Stored${pascal}`),
    ),
    columns.some(({ kind, optional }) => kind === 'boolean' && optional) && YES_OR_NO,
    ...references.map(choicesFunction),
    `export ${references.length > 0 ? 'async ' : ''}function ${pascal}Form({ ${one} }: { ${one}?: Stored${pascal} }) {
  return (
    <Form action={${one} ? update${pascal} : create${pascal}} className="card max-w-2xl">
${indent(lines(hidden('id'), versioned && hidden('lockVersion'), ...controls.map(({ code }) => code)), 6)}
      <div className="mt-6 flex flex-wrap items-center gap-4">
        <SubmitButton>Save</SubmitButton>
        <Link href={${one} ? \`${path}/\${${one}.id}\` : '${path}'}>Cancel</Link>
      </div>
    </Form>
  )
}`,
  )}\n`
}
