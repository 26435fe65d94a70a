import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { SetupError } from '../../../../core/config/setup-error.ts'
import { decodeText } from '../../../../core/config/text.ts'
import { render } from '../code.ts'
import { parseFields } from '../fields.ts'
import { defineGenerator } from '../generator.ts'
import { FIELDS_HELP, planModel } from '../model.ts'
import { ModuleEditor } from '../module-editor.ts'
import { modelNames } from '../names.ts'
import type { Plan } from '../plan.ts'
import { findModel, requireModel, schemaBlocks } from '../schema.ts'
import { actionsFile } from './actions.ts'
import { formFile } from './form.ts'
import { deletePage, editPage, findFile, listPage, newPage, showPage } from './pages.ts'
import { type Resource, resourceOf } from './resource.ts'
import { testFile } from './tests.ts'

const EXAMPLE = 'autumn generate scaffold Post title:String body:Text published:bool'
const LAYOUT = 'app/routes/_layout.tsx'
const ACCESSIBILITY_TEST = 'e2e/accessibility.spec.ts'
const AUTH = 'autumn-web/auth'
const SOURCE = /\.[jt]sx?$/

function sourceFiles(root: string): string[] {
  if (!existsSync(join(root, 'app'))) return []
  return readdirSync(join(root, 'app'), { recursive: true, encoding: 'utf8' })
    .map((path) => `app/${path.replaceAll('\\', '/')}`)
    .filter(
      (path) =>
        SOURCE.test(path) && statSync(join(root, path), { throwIfNoEntry: false })?.isFile(),
    )
}

/** Whether the app can sign users in. Importing only the password hashing does not count. */
function hasAuth(root: string, files: string[]): boolean {
  return files.some((path) => {
    const code = decodeText(readFileSync(join(root, path)))
    // Other files are not parsed, so a syntax error in one of them does not stop the generator.
    if (!code.includes(AUTH)) return false
    const names = new ModuleEditor(path, code).importedFrom(AUTH)
    return ['auth', 'signIn', '*'].some((name) => names.includes(name))
  })
}

function checkRoutesAreFree(files: string[], own: string[]): void {
  const routeOf = (file: string): string =>
    file
      .replace(/\/\([^/]*\)/g, '')
      .replace(SOURCE, '')
      .replace(/\/index$/, '')
      .replace(/\[\w+\]/g, '[]')
  const routes = new Set(own.filter((file) => !file.includes('/_')).map(routeOf))
  const conflict = files.find((file) => routes.has(routeOf(file)) && !own.includes(file))
  if (conflict)
    throw new SetupError(
      `${conflict} serves a path that the scaffold needs. Move or delete it first.`,
    )
}

/** Adds the list to the navigation and the accessibility test, if those look as in a new app. */
function linkToList(plan: Plan, { path, names }: Resource): void {
  const NAV_END = /^([ \t]*)<\/nav>/m
  const PATHS = /^(const paths = \[.*')\]/m
  const layout = plan.read(LAYOUT) ?? ''
  if (NAV_END.test(layout) && layout.includes('<Link ')) {
    const link = `$1  <Link href="${path}">${names.plural.title}</Link>\n$&`
    plan.edit(LAYOUT, (text) =>
      text.includes(`href="${path}"`) ? text : text.replace(NAV_END, link),
    )
  }
  if (PATHS.test(plan.read(ACCESSIBILITY_TEST) ?? ''))
    plan.edit(ACCESSIBILITY_TEST, (text) =>
      text.includes(`'${path}'`) ? text : text.replace(PATHS, `$1, '${path}']`),
    )
}

export default defineGenerator({
  name: 'scaffold',
  description: 'Add a model with its migration, pages, actions and tests.',
  nameHelp: 'The name, in the singular: Post or blog_post.',
  fieldsHelp: `${FIELDS_HELP} Leave them out for a model that exists.`,
  example: EXAMPLE,
  plan(plan, { name, tokens }) {
    const names = modelNames(name)
    const sources = sourceFiles(plan.root)
    const guarded = hasAuth(plan.root, sources)
    const known = findModel(plan, names.pascal)
    if (guarded && known && ['User', 'Login', 'PasswordReset'].includes(known.name)) {
      throw new SetupError(
        `A scaffold would let every signed-in user change any ${names.human}. Run: autumn generate admin ${known.name}`,
      )
    }
    if (tokens.length > 0) planModel(plan, names, parseFields(tokens))
    const blocks = schemaBlocks(plan)
    const resource = resourceOf(requireModel(plan, names.pascal), blocks, guarded)
    const { path, columns } = resource
    if (columns.length === 0)
      throw new SetupError(`${names.pascal} has no field for a form to edit.\nExample: ${EXAMPLE}`)

    const folder = `app/routes${path}`
    const files = {
      [`app/actions${path}.ts`]: actionsFile(resource),
      [`${folder}/index.tsx`]: listPage(resource),
      [`${folder}/new.tsx`]: newPage(resource),
      [`${folder}/[id]/index.tsx`]: showPage(resource),
      [`${folder}/[id]/edit.tsx`]: editPage(resource),
      [`${folder}/[id]/delete.tsx`]: deletePage(resource),
      [`${folder}/_form.tsx`]: formFile(resource),
      [`${folder}/_find.ts`]: findFile(resource),
      [`tests${path}.test.ts`]: testFile(resource, blocks),
    }
    checkRoutesAreFree(sources, Object.keys(files))
    for (const [file, text] of Object.entries(files)) plan.create(file, text)
    // All scaffolds share this file, so it is written once and never overwritten.
    plan.edit('app/components/pagination.tsx', (text) => text, render('scaffold/pagination.tsx'))
    linkToList(plan, resource)

    plan.note(`The pages are at ${path}. Anyone can read them.`)
    plan.note(
      guarded
        ? `Any signed-in user can make changes: narrow that in app/actions${path}.ts.`
        : 'Anyone can make changes too. To need a sign-in, run `autumn generate auth`, then this again with --force.',
    )
  },
})
