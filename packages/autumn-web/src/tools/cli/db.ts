import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline/promises'
import { defineCommand } from 'citty'
import type { App } from '../../core/app/app.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import { withMigrationLock } from '../../features/db/migrate/apply.ts'
import { dropEverything } from '../../features/db/migrate/reset.ts'
import { schemaOfApp } from '../../features/db/project.ts'
import { schemasOf } from '../../features/db/migrate/sql-schemas.ts'
import { configuredUrls, primaryUrl } from '../../features/db/connection/target.ts'
import { applyPending, nameOf, withApp } from './migrate.ts'
import { openApp, type OpenedApp, profileArg } from './open-app.ts'

const findSeed = (app: App): string | undefined =>
  ['prisma/seed.ts', 'prisma/seed.js'].find((file) => existsSync(join(app.root, file)))

async function runSeed({ app, project }: OpenedApp): Promise<void> {
  const file = findSeed(app)
  if (!file) throw new SetupError('There is no prisma/seed.ts. Write one that uses `db`.')
  if (!project)
    throw new SetupError(`${file} is run from source, which needs Vite. Run: npm install`)
  // The seed may be all that uses the database so far.
  await project.import('autumn-web/db')
  await app.start()
  await app.run(async () => {
    const { default: seed } = await project.import<{ default?: unknown }>(`/${file}`)
    await app.settle()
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
  meta: { name: 'seed', description: 'Run prisma/seed.ts.' },
  args: profileArg,
  async run({ args }) {
    const opened = await openApp(args.profile)
    await runSeed(opened).finally(opened.close)
  },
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
  meta: { name: 'reset', description: 'Delete all data, then migrate and seed. Never in prod.' },
  args: {
    yes: { type: 'boolean', alias: 'y', description: 'Do not ask.' },
    seed: { type: 'boolean', default: true, negativeDescription: 'Do not run the seed.' },
    ...profileArg,
  },
  async run({ args }) {
    const opened = await openApp(args.profile)
    await resetIn(opened, !args.yes, args.seed).finally(opened.close)
  },
})

const url = defineCommand({
  meta: { name: 'url', description: "Print the primary's URL, for other tools." },
  args: {
    wait: { type: 'boolean', description: 'Keep the embedded database running until Ctrl+C.' },
    ...profileArg,
  },
  run: ({ args }) =>
    withApp(args.profile, async (app) => {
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
  meta: { name: 'db', description: 'Seed or reset the database, or print its URL.' },
  subCommands: { seed, reset, url },
})
