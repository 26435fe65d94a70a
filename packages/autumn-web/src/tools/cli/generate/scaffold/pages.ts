import { namesOf } from '../names.ts'
import { SCHEMAS } from './actions.ts'
import { around, braced, imports, indent, lines, paragraphs } from './code.ts'
import type { Column, Resource } from './resource.ts'

const LISTED = 3
const UNLISTED = ['text', 'json', 'bytes', 'password', 'uuid']

/** An expression for a value as people read it. */
function shown({ name, kind, optional, reference }: Column, one: string): string {
  const value = `${one}.${name}`
  const orDash = (expression: string): string => (optional ? `${expression} ?? '–'` : expression)
  const then = (call: string, of: string = value): string =>
    orDash(`${of}${optional ? '?' : ''}.${call}`)
  const ifSet = (expression: string): string =>
    optional ? `${value} === null ? '–' : ${expression}` : expression
  switch (kind) {
    case 'boolean':
      return ifSet(`${value} ? 'Yes' : 'No'`)
    case 'bigint':
      return then('toString()')
    case 'decimal':
      return then('toFixed()')
    case 'date':
      return then('toISOString().slice(0, 10)')
    case 'datetime':
      return then('toUTCString()')
    case 'json':
      return ifSet(`JSON.stringify(${value})`)
    case 'bytes':
      return ifSet(`\`\${${value}.length} bytes\``)
    case 'references':
      if (reference!.title) return then(reference!.title, `${one}.${reference!.relation}`)
      return ifSet(`\`${namesOf(reference!.model.name).title} \${${value}}\``)
    default:
      return orDash(value)
  }
}

/** The entry of a `select` or `include` that `shown` needs. */
const selected = ({ name, reference }: Column): string =>
  reference?.title
    ? `${reference.relation}: { select: { ${reference.title}: true } }`
    : `${name}: true`

/** A row's name within a template literal, after `before`. */
function titled({ title, one, names }: Resource, before: string = ''): string {
  if (title) return before ? `\`${before} \${${one}.${title}}\`` : `${one}.${title}`
  return `\`${before ? `${before} ${names.human}` : names.title} \${${one}.id}\``
}

const guardImport = ({ guarded }: Resource) => imports('autumn-web/auth', guarded && 'requireUser')
const guard = ({ guarded }: Resource) => guarded && 'export const middleware = [requireUser()]'
const heading = (text: string): string => `<title>${text}</title>\n<h1>${text}</h1>`
const file = (...parts: (string | false)[]): string => `${paragraphs(...parts)}\n`

function component(signature: string, statements: string[], ...content: string[]): string {
  const markup = lines('return (', '  <>', indent(lines(...content), 4), '  </>', ')')
  return lines(`export default ${signature} {`, indent(lines(...statements, markup)), '}')
}

export function findFile({ names, delegate, columns, idKind }: Resource): string {
  const schema = SCHEMAS[idKind as keyof typeof SCHEMAS]
  const id = {
    int: `${schema}.safeParse(Number(param)).data`,
    bigint: `z.coerce.bigint().pipe(${schema}).safeParse(param).data`,
    string: `${schema}.regex(/^[\\w-]+$/).safeParse(param).data`,
  }[idKind as string]
  const included = columns.filter(({ reference }) => reference?.title).map(selected)
  const query = ['where: { id }', included.length > 0 && braced('include: ', included, '', 5)]
  return file(
    lines(imports('autumn-web', 'notFound'), imports('autumn-web/db', 'db'), imports('zod', 'z')),
    `export type Stored${names.pascal} = Awaited<ReturnType<typeof find${names.pascal}>>`,
    `export async function find${names.pascal}(param: string) {
  const id = ${id ?? `${schema}.safeParse(param).data`} ?? notFound()
${indent(braced(`const row = await db.${delegate}.findUnique(`, query, ')', 2))}
  return row ?? notFound()
}`,
  )
}

export function listPage(resource: Resource): string {
  const { names, delegate, path, one, many, title, columns, model, idKind } = resource
  const listed = columns
    .filter(({ name, kind }) => name !== title && !UNLISTED.includes(kind))
    .slice(0, LISTED)
  const first = columns.find(({ name }) => name === title)?.label ?? names.title
  const select = braced(
    'select: ',
    ['id: true', title && `${title}: true`, ...listed.map(selected)],
    '',
    5,
  )
  const dated =
    idKind !== 'int' && idKind !== 'bigint' && model.fields.some(({ name }) => name === 'createdAt')
  const order = `orderBy: ${dated ? "[{ createdAt: 'desc' }, { id: 'desc' }]" : "{ id: 'desc' }"}`
  const link = around('Link', [`href={\`${path}/\${${one}.id}\`}`], `{${titled(resource)}}`, 20)
  const table = `<table className="w-full text-left **:[td,th]:px-4 **:[td,th]:py-3">
  <thead>
    <tr>
${indent(lines(...[first, ...listed.map(({ label }) => label)].map((label) => `<th scope="col">${label}</th>`)), 6)}
    </tr>
  </thead>
  <tbody>
    {${many}.map((${one}) => (
      <tr key={${one}.id} className="border-t border-line">
${indent(lines(around('th', ['scope="row"'], link, 18), ...listed.map((column) => around('td', [], `{${shown(column, one)}}`, 18))), 8)}
      </tr>
    ))}
  </tbody>
</table>`
  return file(
    lines(
      imports('autumn-web', 'type PageProps'),
      imports('autumn-web/db', 'db'),
      imports('autumn-web/ui', 'Link'),
      imports('../../components/pagination.tsx', 'paginate', 'Pagination'),
    ),
    component(
      `async function ${names.pascal}List({ searchParams }: PageProps<'${path}'>)`,
      [
        `const { page, pages, skip, take } = paginate(searchParams, await db.${delegate}.count())`,
        braced(
          `const ${many} = await db.${delegate}.findMany(`,
          [select, order, 'skip', 'take'],
          ')',
          2,
        ),
      ],
      `<title>${names.plural.title}</title>
<div className="mb-2 flex flex-wrap items-baseline justify-between gap-x-6">
  <h1>${names.plural.title}</h1>
  <Link href="${path}/new">New ${names.human}</Link>
</div>
{${many}.length === 0 ? (
  <p className="card text-muted">No ${names.plural.human} yet.</p>
) : (
  <div className="card overflow-x-auto p-0">
${indent(table, 4)}
  </div>
)}
<Pagination page={page} pages={pages} />`,
    ),
  )
}

export function newPage(resource: Resource): string {
  const { pascal, human } = resource.names
  return file(
    lines(guardImport(resource), imports('./_form.tsx', `${pascal}Form`)),
    guard(resource),
    component(`function New${pascal}()`, [], heading(`New ${human}`), `<${pascal}Form />`),
  )
}

function rowPage(resource: Resource, verb: string, ...content: string[]): string {
  const { names, path, one } = resource
  const route = `${path}/[id]${verb && `/${verb.toLowerCase()}`}`
  return component(
    `async function ${verb || 'Show'}${names.pascal}({ params }: PageProps<'${route}'>)`,
    [`const ${one} = await find${names.pascal}(params.id)`],
    heading(`{${titled(resource, verb)}}`),
    ...content,
  )
}

export function showPage(resource: Resource): string {
  const { names, path, one, title, columns } = resource
  const details = columns
    .filter(({ name, kind }) => name !== title && kind !== 'password')
    .flatMap((column) => [
      `<dt>${column.label}</dt>`,
      around('dd', [], `{${shown(column, one)}}`, 8),
    ])
  const list = `<dl className="card mb-6 grid gap-x-8 gap-y-3 whitespace-pre-wrap wrap-anywhere sm:grid-cols-[auto_1fr] [&>dt]:font-semibold">
${indent(lines(...details))}
</dl>`
  return file(
    lines(
      imports('autumn-web', 'type PageProps'),
      imports('autumn-web/ui', 'Link'),
      imports('../_find.ts', `find${names.pascal}`),
    ),
    rowPage(
      resource,
      '',
      ...(details.length > 0 ? [list] : []),
      `<p className="flex flex-wrap gap-6">
  <Link href={\`${path}/\${${one}.id}/edit\`}>Edit</Link>
  <Link href={\`${path}/\${${one}.id}/delete\`}>Delete</Link>
  <Link href="${path}">All ${names.plural.human}</Link>
</p>`,
    ),
  )
}

export function editPage(resource: Resource): string {
  const {
    names: { pascal },
    one,
  } = resource
  return file(
    lines(
      imports('autumn-web', 'type PageProps'),
      guardImport(resource),
      imports('../_find.ts', `find${pascal}`),
      imports('../_form.tsx', `${pascal}Form`),
    ),
    guard(resource),
    rowPage(resource, 'Edit', `<${pascal}Form ${one}={${one}} />`),
  )
}

export function deletePage(resource: Resource): string {
  const {
    names: { pascal },
    path,
    one,
  } = resource
  return file(
    lines(
      imports('autumn-web', 'type PageProps'),
      guardImport(resource),
      imports('autumn-web/ui', 'Form', 'HiddenInput', 'Link', 'SubmitButton'),
      imports(`../../../actions${path}.ts`, `delete${pascal}`),
      imports('../_find.ts', `find${pascal}`),
    ),
    guard(resource),
    rowPage(
      resource,
      'Delete',
      `<Form action={delete${pascal}} className="card max-w-2xl">
  <HiddenInput name="id" value={${one}.id} />
  <p>This cannot be undone.</p>
  <div className="mt-6 flex flex-wrap items-center gap-4">
    <SubmitButton>Delete</SubmitButton>
    <Link href={\`${path}/\${${one}.id}\`}>Cancel</Link>
  </div>
</Form>`,
    ),
  )
}
