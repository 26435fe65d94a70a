import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline/promises'
import { type App, defineCommand, type OpenedApp, SetupError } from '../../../plugin/index.ts'
import { schemaOfApp } from '../app-schema.ts'
import { configuredUrls, primaryUrl } from '../connection/choose-database.ts'
import { withMigrationLock } from '../migrate/apply.ts'
import { schemasOf } from '../migrate/plugin-schemas.ts'
import { quote } from '../connection/sql.ts'
import type { Queryable } from '../migrate/history.ts'
import { applyPending, nameOf, withApp } from './migrate.ts'

/** Empties the current schema and drops the others named. What else the database holds is not ours. */
async function dropEverything(client: Queryable, schemas: string[]): Promise<void> {
  const { rows } = await client.query('SELECT current_schema() AS name')
  const current: string = rows[0].name ?? 'public'
  const all = [...new Set([current, ...schemas])].map(quote)
  await client.query(
    `DROP SCHEMA IF EXISTS ${all.join(', ')} CASCADE; CREATE SCHEMA ${quote(current)}`,
  )
}

const findSeed = (app: App): string | undefined =>
  ['prisma/seed.ts', 'prisma/seed.js'].find((file) => existsSync(join(app.root, file)))

async function runSeed({ app, import: load }: OpenedApp): Promise<void> {
  const file = findSeed(app)
  if (!file) throw new SetupError('There is no prisma/seed.ts. Write one that uses `db`.')
  if (!load) throw new SetupError(`${file} is run from source, which needs Vite. Run: npm install`)
  // The seed may be all that uses the database so far.
  await load('autumn-web/db')
  await app.start()
  await app.run(async () => {
    const { default: seed } = await load<{ default?: unknown }>(`/${file}`)
    if (typeof seed === 'function') await seed()
  })
  console.log(`Ran ${file}.`)
}

async function confirm(question: string): Promise<boolean> {
  const lines = createInterface({ input: process.stdin, output: process.stdout })
  const ended = once(lines, 'close').then(() => '')
  const answer = await Promise.race([lines.question(`${question} [y/N] `).catch(() => ''), ended])
  lines.close()
  return /^y(es)?$/i.test(answer.trim())
}

const seed = defineCommand({
  description: 'Run prisma/seed.ts.',
  run: async ({ openApp }) => runSeed(await openApp()),
})

async function resetIn(opened: OpenedApp, asks: boolean, seeds: boolean): Promise<void> {
  const { app } = opened
  if (app.mode === 'prod' || (app.mode === 'standalone' && configuredUrls(app).primary))
    throw new SetupError(
      `autumn db reset never runs in production (profile ${app.config.profile}).`,
    )
  const url = await primaryUrl(app)
  const name = nameOf(app, url)
  if (asks && !(await confirm(`Delete all data in ${name}?`)))
    throw new SetupError('\nNothing was deleted. To go ahead without being asked, add --yes.')
  const own = schemaOfApp(app).models.flatMap(({ dbSchema }) => dbSchema ?? [])
  const schemas = [...own, ...schemasOf(app).map((schema) => schema.name)]
  await withMigrationLock(url, (client) => dropEverything(client, schemas))
  console.log(`Emptied ${name}.`)
  await app.run(() => applyPending(app))
  if (seeds && findSeed(app)) await runSeed(opened)
}

const reset = defineCommand({
  description: 'Delete all data, then migrate and seed. Never in prod.',
  args: {
    yes: { type: 'boolean', alias: 'y', description: 'Do not ask.' },
    seed: { type: 'boolean', default: true, negativeDescription: 'Do not run the seed.' },
  },
  run: async ({ args, openApp }) => resetIn(await openApp(), !args.yes, args.seed),
})

const url = defineCommand({
  description: "Print the primary's URL, for other tools.",
  args: {
    wait: { type: 'boolean', description: 'Keep the embedded database running until Ctrl+C.' },
  },
  run: ({ args, openApp }) =>
    withApp(openApp, async (app) => {
      console.log(await primaryUrl(app))
      if (configuredUrls(app).primary) return
      if (!args.wait) {
        if (process.stderr.isTTY)
          console.error('The embedded database is up only while the app runs, or with --wait.')
        return
      }
      console.error('The embedded database is running. Press Ctrl+C to leave.')
      const alive = setInterval(() => {}, 60_000)
      await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
      clearInterval(alive)
    }),
})

export default defineCommand({
  description: 'Seed or reset the database, or print its URL.',
  commands: { seed, reset, url },
})
