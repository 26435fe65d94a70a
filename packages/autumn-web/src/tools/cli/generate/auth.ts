import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SetupError } from '../../../core/config/setup-error.ts'
import { editApp } from './app-module.ts'
import { defineGenerator } from './generator.ts'
import { addMigration } from './migration.ts'
import type { Plan } from './plan.ts'
import { addBlock, addField, type Block, blocksOf, findModel, SCHEMA_FILE } from './schema.ts'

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

/** Why the generated code could not work with the app's own model of this name. */
function mismatches(plan: Plan, own: Block, wanted: Block): string[] {
  return own.fields.flatMap(({ name, type, attributes }) => {
    const twin = wanted.fields.find((field) => field.name === name)
    if (!twin) {
      const filled = /[?\]]$/.test(type) || /@(default|updatedAt)/.test(attributes)
      return filled || findModel(plan, type) ? [] : [`make ${name} optional, or give it a default`]
    }
    const lacking = ['@id', '@unique', '@default'].some(
      (mark) => twin.attributes.includes(mark) && !attributes.includes(mark),
    )
    const line = [name, twin.type, twin.attributes].join(' ').trim()
    return type !== twin.type || lacking ? [`write ${name} as "${line}"`] : []
  })
}

function planModel(plan: Plan, wanted: Block, source: string): void {
  const own = findModel(plan, wanted.name)
  if (!own) return addBlock(plan, source.slice(wanted.start, wanted.end))
  const missing = wanted.fields.filter(({ name }) => !own.fields.some((has) => has.name === name))
  // With every field there, this is an earlier run's model, and the user's to change.
  if (missing.length === 0) return
  const changes = mismatches(plan, own, wanted)
  if (
    own.name !== wanted.name ||
    wanted.name !== 'User' ||
    missing.some(({ name }) => name === 'id')
  )
    throw new SetupError(`Auth needs a model ${wanted.name} of its own. Rename ${own.name} first.`)
  if (changes.length > 0)
    throw new SetupError(`To sign up into your User model, first ${changes.join('; ')}.`)
  if (!plan.force) {
    const names = missing.map(({ name }) => name).join(', ')
    throw new SetupError(`The model User exists, without ${names}. Pass --force to add to it.`)
  }
  for (const { start, end } of missing) addField(plan, own.name, source.slice(start, end))
}

function refuseRivalPage(plan: Plan, path: string): void {
  const name = path.slice(PAGES.length).replace(/\.tsx$/, '')
  const rival = [name, `${name}/index`]
    .flatMap((file) => ['tsx', 'ts', 'jsx', 'js'].map((kind) => `app/routes/${file}.${kind}`))
    .find((file) => plan.exists(file))
  if (rival) throw new SetupError(`${rival} already serves /${name}. Move or delete it first.`)
}

export default defineGenerator({
  name: 'auth',
  description: 'Add users, with sign-up, login, logout, an account page and password reset.',
  example: 'autumn generate auth',
  plan(plan) {
    for (const [path, text] of templateFiles()) {
      if (path.startsWith(PAGES) && !path.includes('/_')) refuseRivalPage(plan, path)
      if (path !== SCHEMA_FILE) plan.create(path, text)
      else for (const model of blocksOf(text)) planModel(plan, model, text)
    }
    editApp(plan, (app) => {
      for (const name of ['users', 'userHooks']) {
        app.import(name, './auth/users.ts')
        app.chain('createApp', `plugin(${name})`)
      }
    })
    addMigration(plan, 'create_auth')
    plan.note('Sign up at /signup, or run: npx autumn user create you@example.com --role admin')
  },
})
