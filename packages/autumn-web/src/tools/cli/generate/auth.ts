import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SetupError } from '../../../core/config/setup-error.ts'
import { defineGenerator } from './generator.ts'
import { editApp } from './module-editor.ts'
import type { Plan } from './plan.ts'
import {
  addBlock,
  addField,
  addMigration,
  type Block,
  blocksOf,
  type FieldLine,
  findModel,
  hasAttribute,
  SCHEMA_FILE,
  type SchemaField,
  typeText,
} from './schema.ts'

const TEMPLATE = fileURLToPath(new URL('../../../../template-auth', import.meta.url))
const PAGES = 'app/routes/(auth)/'

function templateFiles(): Map<string, string> {
  const entries = readdirSync(TEMPLATE, { recursive: true, withFileTypes: true })
  const files = entries
    .filter((entry) => entry.isFile())
    .map((file) => join(file.parentPath, file.name))
  return new Map(
    files
      .toSorted()
      .map((file) => [
        relative(TEMPLATE, file).replaceAll('\\', '/'),
        readFileSync(file, 'utf8').replaceAll('\r\n', '\n'),
      ]),
  )
}

const lineOf = (field: SchemaField): FieldLine => [
  field.name,
  typeText(field),
  ...field.attributes.map(({ source }) => source),
]

/** What the user must change in their own model before the generated code can use it. */
function requiredChanges(plan: Plan, existing: Block, wanted: Block): string[] {
  return existing.fields.flatMap((field) => {
    const expected = wanted.fields.find(({ name }) => name === field.name)
    if (!expected) {
      const needsNoValue =
        field.optional ||
        field.list ||
        hasAttribute(field, 'default', 'updatedAt') ||
        findModel(plan, field.type)
      return needsNoValue ? [] : [`make ${field.name} optional, or give it a default`]
    }
    const lacksAttribute = ['id', 'unique', 'default'].some(
      (name) => hasAttribute(expected, name) && !hasAttribute(field, name),
    )
    const differs = lacksAttribute || typeText(field) !== typeText(expected)
    return differs ? [`write ${field.name} as "${lineOf(expected).join(' ')}"`] : []
  })
}

function addAuthModel(plan: Plan, wanted: Block, source: string): void {
  const existing = findModel(plan, wanted.name)
  if (!existing) return addBlock(plan, source.slice(wanted.start, wanted.end))
  const missing = wanted.fields.filter(
    ({ name }) => !existing.fields.some((field) => field.name === name),
  )
  // A model that has every field comes from an earlier run, and the user may have changed it since.
  if (missing.length === 0) return
  if (existing.name !== 'User' || missing.some(({ name }) => name === 'id')) {
    throw new SetupError(
      `Auth needs a model ${wanted.name} of its own. Rename ${existing.name} first.`,
    )
  }
  const changes = requiredChanges(plan, existing, wanted)
  if (changes.length > 0)
    throw new SetupError(`To sign up into your User model, first ${changes.join('; ')}.`)
  if (!plan.force) {
    const names = missing.map(({ name }) => name).join(', ')
    throw new SetupError(`The model User exists, without ${names}. Pass --force to add to it.`)
  }
  for (const field of missing) addField(plan, existing.name, lineOf(field))
}

function checkRouteIsFree(plan: Plan, path: string): void {
  const name = path.slice(PAGES.length).replace(/\.tsx$/, '')
  const conflict = [name, `${name}/index`]
    .flatMap((file) => ['tsx', 'ts', 'jsx', 'js'].map((kind) => `app/routes/${file}.${kind}`))
    .find((file) => plan.exists(file))
  if (conflict)
    throw new SetupError(`${conflict} already serves /${name}. Move or delete it first.`)
}

export default defineGenerator({
  name: 'auth',
  description: 'Add users, with sign-up, login, logout, an account page and password reset.',
  example: 'autumn generate auth',
  plan(plan) {
    for (const [path, text] of templateFiles()) {
      if (path.startsWith(PAGES) && !path.includes('/_')) checkRouteIsFree(plan, path)
      if (path !== SCHEMA_FILE) plan.create(path, text)
      else for (const model of blocksOf(text)) addAuthModel(plan, model, text)
    }
    editApp(plan, (app) => {
      for (const name of ['users', 'userHooks']) {
        app.addImport(name, './auth/users.ts')
        app.addToChain('createApp', `plugin(${name})`)
      }
    })
    addMigration(plan, 'create_auth')
    plan.note('Sign up at /signup, or run: npx autumn user create you@example.com --role admin')
  },
})
