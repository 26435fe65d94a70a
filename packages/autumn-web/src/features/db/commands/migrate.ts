import { type App, defineCommand, type OpenedApp, SetupError } from '../../../plugin/index.ts'
import { migrationsOf, sourceOf } from '../app-schema.ts'
import { describeUrl, withClient } from '../connection/sql.ts'
import { configuredUrls, primaryUrl } from '../connection/choose-database.ts'
import { resolveMigration, withMigrationLock } from '../migrate/apply.ts'
import { readHistory } from '../migrate/history.ts'
import { migrate, pendingSchemas } from '../migrate/run.ts'
import { assetSchemas, schemasOf } from '../migrate/plugin-schemas.ts'

export async function withApp<T>(
  openApp: () => Promise<OpenedApp>,
  use: (app: App) => Promise<T>,
): Promise<T> {
  const { app } = await openApp()
  return app.run(() => use(app))
}

export const nameOf = (app: App, url: string): string =>
  configuredUrls(app).primary ? `the database ${describeUrl(url)}` : 'the embedded database'

export async function applyPending(app: App): Promise<void> {
  const url = await primaryUrl(app)
  await migrate(url, migrationsOf(app), [...schemasOf(app), ...assetSchemas(app)], {
    onApplied: (name) => console.log(`Applied ${name}`),
    onWait: () => console.log('Waiting for another process to finish migrating.'),
  })
  console.log(`No migration is pending in ${nameOf(app, url)}.`)
}

const apply = defineCommand({
  description: 'Apply pending migrations to the primary (the default).',
  run: ({ openApp }) => withApp(openApp, applyPending),
})

const create = defineCommand({
  description: 'Write the migration that leads to the schema.',
  args: {
    name: { type: 'positional', description: 'What it does, such as add_posts.' },
    'accept-data-loss': { type: 'boolean', description: 'Write it even if it would lose data.' },
    draft: { type: 'boolean', description: 'Hold it back until you have edited it.' },
    empty: { type: 'boolean', description: 'Write an empty draft, for SQL of your own.' },
  },
  run: ({ args, openApp }) =>
    withApp(openApp, async (app) => {
      const { createMigration } = await import('../schema/create-migration.ts')
      const created = await createMigration(app.root, args._.join(' '), {
        // A production server is no place for a temporary database.
        url: app.mode === 'prod' ? undefined : configuredUrls(app).primary,
        acceptDataLoss: args['accept-data-loss'],
        draft: args.draft,
        empty: args.empty,
      })
      if (!created) return console.log('The migrations already match the schema.')
      console.log(`Created ${created.path}`)
      for (const note of [...created.dataLoss, ...created.warnings]) console.log(`  - ${note}`)
      if (args.draft || args.empty) console.log('Delete its first line when it is ready.')
      console.log('The dev server applies it; so does `autumn migrate`.')
    }),
})

const status = defineCommand({
  description: 'List the migrations. Exits 1 if any is pending or failed.',
  args: { json: { type: 'boolean', description: 'Print JSON.' } },
  run: ({ args, openApp }) =>
    withApp(openApp, async (app) => {
      const url = await primaryUrl(app)
      const { applied, pending, failed, edited, unknown } = await withClient(
        url,
        async (client) => {
          const history = await readHistory(client, migrationsOf(app))
          history.pending.push(...(await pendingSchemas(client, schemasOf(app))))
          return history
        },
      )
      const waiting = pending.filter((name) => !failed.some((each) => each.name === name))
      const rows = [
        ...applied.map((name) => ({ name, status: edited.includes(name) ? 'edited' : 'applied' })),
        ...unknown.map((name) => ({ name, status: 'ahead' })),
        ...failed.map(({ name, logs }) => ({ name, status: 'failed', logs })),
        ...waiting.map((name) => ({ name, status: 'pending' })),
      ]
      if (pending.length + failed.length > 0) process.exitCode = 1
      if (args.json) return console.log(JSON.stringify(rows, null, 2))
      console.log(`Migrations in ${nameOf(app, url)}:${rows.length === 0 ? ' none.' : ''}`)
      for (const row of rows) console.log(`  ${row.status.padEnd(8)} ${row.name}`)
      for (const { logs } of failed) console.log(`\n${logs}`)
      if (
        app.mode === 'dev' &&
        failed.length === 0 &&
        (await sourceOf(app).unmigrated?.(app.root, url))
      )
        console.log(
          'The schema has changes that no migration has. Run: autumn migrate create <name>',
        )
    }),
})

const resolve = defineCommand({
  description: 'Correct the record of a migration, without running it.',
  args: {
    applied: { type: 'string', description: 'A migration whose changes the database has.' },
    'rolled-back': { type: 'string', description: 'A failed migration that has been undone.' },
  },
  async run({ args, openApp }) {
    const name = args.applied || args['rolled-back']
    if (!name || (args.applied && args['rolled-back']))
      throw new SetupError('Give either --applied <migration> or --rolled-back <migration>.')
    await withApp(openApp, async (app) =>
      withMigrationLock(await primaryUrl(app), (client) =>
        resolveMigration(client, migrationsOf(app), name, args.applied ? 'applied' : 'rolled-back'),
      ),
    )
    console.log(`Recorded ${name} as ${args.applied ? 'applied' : 'rolled back'}.`)
  },
})

export default defineCommand({
  description: 'Apply, create, list and repair migrations.',
  default: 'apply',
  commands: { apply, create, status, resolve },
})
