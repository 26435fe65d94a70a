import { element, object, quote, render } from '../code.ts'
import { labelOf, uncapitalize } from '../names.ts'
import type { Column, Reference, Resource } from './resource.ts'

type Control = [component: string, ...props: (string | false)[]]

/** @param row the variable with the row being edited, which is undefined for a new one */
function controlOf(column: Column, row: string): Control {
  const { name, kind, optional, values, reference } = column
  const stored = `${row}?.${name}`
  const converted = (call: string): string =>
    `defaultValue={${stored}${optional ? '?' : ''}.${call}}`
  const plain = `defaultValue={${stored}${optional ? " ?? ''" : ''}}`
  const required = !optional && 'required'
  const writeOnly = [
    `hint={${row} && 'Leave it empty to keep what is stored.'}`,
    !optional && `required={!${row}}`,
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
    // A number field would round these.
    case 'bigint':
      return ['TextInput', converted('toString()'), required]
    case 'decimal':
      return ['TextInput', converted('toFixed()'), required]
    case 'date':
      return ['TextInput', 'type="date"', converted('toISOString().slice(0, 10)'), required]
    case 'datetime':
      return [
        'TextInput',
        'hint="In UTC."',
        'type="datetime-local"',
        'step="any"',
        converted('toISOString().slice(0, -1)'),
        required,
      ]
    case 'json': {
      const json = `JSON.stringify(${row}.${name}, null, 2)`
      const value = optional ? `${stored} == null ? '' : ${json}` : `${row} && ${json}`
      return ['TextArea', 'hint="In JSON."', `defaultValue={${value}}`, required]
    }
    case 'bytes':
      return ['FileInput', ...writeOnly]
    case 'password':
      return ['PasswordInput', 'autoComplete="new-password"', ...writeOnly]
    case 'boolean':
      if (!optional) return ['Checkbox', `defaultChecked={${stored}}`]
      return ['Select', 'options={yesOrNo}', converted('toString()')]
    case 'enum':
      return ['Select', `options={['', ${values!.map(quote).join(', ')}]}`, plain, required]
    case 'references': {
      const options = `options={['', ...(await ${reference!.relation}Choices())]}`
      return [
        'Select',
        options,
        reference!.keyKind === 'bigint' ? converted('toString()') : plain,
        required,
      ]
    }
  }
}

/** The parts of the function that loads a select's options. */
function choicesOf({ relation, model, key, keyKind, titleField }: Reference): object {
  const select = [...new Set([key, titleField ?? key])].map((name) => `${name}: true`)
  return {
    name: `${relation}Choices`,
    delegate: uncapitalize(model.name),
    query: object(`select: ${object(...select)}`, `orderBy: { ${titleField ?? key}: 'asc' }`),
    value: keyKind === 'bigint' ? `String(row.${key})` : `row.${key}`,
    label: titleField ? `row.${titleField}` : `\`${labelOf(model.name)} \${row.${key}}\``,
  }
}

export function formFile(resource: Resource): string {
  const { columns, row } = resource
  return render('scaffold/form.tsx', {
    ...resource,
    components: columns.map((column) => controlOf(column, row)[0]),
    controls: columns.map((column) => {
      const [component, ...props] = controlOf(column, row)
      return element(component, `name="${column.name}"`, `label="${column.label}"`, ...props)
    }),
    choices: columns.flatMap(({ reference }) => (reference ? choicesOf(reference) : [])),
    hasOptionalBoolean: columns.some(({ kind, optional }) => kind === 'boolean' && optional),
  })
}
