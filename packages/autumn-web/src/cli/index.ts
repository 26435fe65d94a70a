import { createRequire } from 'node:module'
import { type CommandDef, defineCommand, runCommand, runMain } from 'citty'
import { SetupError } from '../config/setup-error.ts'
import { checkArguments } from './arguments.ts'

type Command = Promise<{ default: CommandDef<any> }>
const lazy = (load: () => Command) => async (): Promise<CommandDef> => (await load()).default

// Each is loaded on demand: most need packages that a production install does not have.
const main = defineCommand({
  meta: { name: 'autumn', description: 'The full-stack React Server Components framework.' },
  subCommands: {
    new: lazy(() => import('./new/index.ts')),
    dev: lazy(() => import('./dev.ts')),
    routes: lazy(() => import('./routes.ts')),
    generate: lazy(() => import('./generate/index.ts')),
    check: lazy(() => import('./check.ts')),
    user: lazy(() => import('./user.ts')),
    migrate: lazy(() => import('./migrate.ts')),
    db: lazy(() => import('./db.ts')),
    worker: lazy(() => import('./worker.ts')),
    doctor: lazy(() => import('./doctor/index.ts')),
    // Add new commands above.
  },
})

/** These refuse a wrong argument themselves, with an example or an exit code of their own. */
const SELF_CHECKED = new Set(['check', 'generate', 'user'])

async function run(rawArgs: string[]): Promise<void> {
  if (!SELF_CHECKED.has(rawArgs[0]!)) await checkArguments(main, rawArgs)
  await runCommand(main, { rawArgs })
}

const rawArgs = process.argv.slice(2)
if (rawArgs.length === 0 || rawArgs.some((arg) => arg === '--help' || arg === '-h')) {
  await runMain(main, { rawArgs: [...rawArgs, '--help'] })
} else if (rawArgs[0] === '--version') {
  console.log(createRequire(import.meta.url)('../../package.json').version)
} else {
  await run(rawArgs).catch((error: unknown) => {
    const usage = error instanceof Error && error.name === 'CLIError'
    if (usage)
      console.error(`${error.message}\nRun autumn --help for the commands and their options.`)
    else console.error(error instanceof SetupError ? error.message : error)
    process.exit(1)
  })
}
