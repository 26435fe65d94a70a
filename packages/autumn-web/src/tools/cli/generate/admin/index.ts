import { array, quote, render } from '../code.ts'
import { defineGenerator } from '../generator.ts'
import { editApp, ModuleEditor } from '../module-editor.ts'
import { namesOf } from '../names.ts'
import type { Plan } from '../plan.ts'
import { requireModel, schemaBlocks } from '../schema.ts'
import { type Column, columnsOf } from './columns.ts'
import { fieldOptions, flags, placeholdersFor, type Settings, settingsOf } from './options.ts'
import { smokeTestFile } from './smoke-test.ts'

const USERS = 'app/auth/users.ts'
const SIGN_UP_SCHEMAS = { email: 'Email', passwordHash: 'NewPassword' }

/**
 * A user who is created in the admin must be able to log in, so the admin validates with the same
 * schemas as sign-up. Returns the names to import.
 */
function applySignUpSchemas(plan: Plan, editable: Column[], settings: Settings): string[] {
  const users = new ModuleEditor(USERS, plan.read(USERS) ?? '')
  return Object.entries(SIGN_UP_SCHEMAS).flatMap(([field, schema]) => {
    const column = editable.find(({ name }) => name === field)
    if (!column || !users.exports(schema)) return []
    settings.set(column, { ...settings.get(column), schema })
    return schema
  })
}

/** Registers a model with the admin in `app/app.ts`, and adds the admin itself if need be. */
function register(plan: Plan, exportName: string, from: string): ModuleEditor {
  return editApp(plan, (app) => {
    const hasAdmin = app.calls('admin')
    if (!hasAdmin || !app.importedFrom('autumn-web/admin').includes('admin'))
      app.addImport('admin', 'autumn-web/admin')
    app.addImport(exportName, from)
    if (!hasAdmin) {
      // The admin gets its own variable, so that each later model adds only one line.
      app.addStatement("const adminSite = admin()\n  .requireRole('admin')")
      app.addToChain('createApp', 'plugin(adminSite)')
    }
    app.addToChain('admin', `register(${exportName})`)
  })
}

export default defineGenerator({
  name: 'admin',
  description: 'Add a model to the admin, with smoke tests.',
  nameHelp: 'A model in the Prisma schema: Post or blog_post.',
  fieldsHelp: 'The fields to show, such as title:String body:Text. Default: all.',
  example: 'autumn generate admin Post title:String slug:String --readonly slug',
  flags,
  plan(plan, input) {
    const model = requireModel(plan, input.name)
    const names = namesOf(model.name)
    const columns = columnsOf(model, schemaBlocks(plan))
    const settings = settingsOf(model, columns, input)
    const listed = input.tokens.length > 0 ? [...settings.keys()] : undefined
    const inForm = (column: Column): boolean => {
      const { exclude, readonly, widget } = settings.get(column) ?? {}
      const present = !listed || listed.includes(column) || column.isId
      return present && !exclude && !readonly && widget !== 'hidden'
    }
    // The admin itself gives a new row empty bytes.
    const required = columns.filter((column) => column.required && column.type !== 'Bytes')
    const notInForm = required.filter((column) => !inForm(column))
    const missing = notInForm.map(({ name }) => name).join(', ')
    const placeholders = placeholdersFor(notInForm)
    const signUpSchemas =
      model.name === 'User' ? applySignUpSchemas(plan, columns.filter(inForm), settings) : []
    const shown = listed?.filter((column) => !settings.get(column)!.exclude)

    const file = `admin/${names.kebab}.ts`
    const exportName = `${names.pascal}Admin`
    plan.create(
      `app/${file}`,
      render('admin/model.ts', {
        model: model.name,
        exportName,
        signUpSchemas,
        only: shown && array(shown.map(({ name }) => quote(name))),
        fields: fieldOptions(settings),
        missing,
        placeholders,
      }),
    )

    const app = register(plan, exportName, `./${file}`)
    const path = `${app.optionOf('admin', 'path') ?? '/admin'}/${names.plural.kebab}`
    const role = app.argumentOf('requireRole') ?? 'admin'
    const inputs = required
      .filter(inForm)
      .map((column) => ({ column, options: settings.get(column)?.options ?? column.values }))
    plan.create(
      `tests/${names.kebab}-admin.test.ts`,
      smokeTestFile({ path, role, canCreate: placeholders !== undefined, inputs }),
    )

    if (!plan.exists(USERS) && !app.calls('auth'))
      plan.note('Nobody can sign in yet. Run: npx autumn generate auth')
    if (missing)
      plan.note(
        `The form does not set ${missing}, which a new row needs: see create in app/${file}.`,
      )
    plan.note(
      `Open ${path} as a user with the role ${role}. To make one: npx autumn user create you@example.com --role ${role}`,
    )
  },
})
