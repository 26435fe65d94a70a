import { createRequire } from 'node:module'
import { runCommand, runMain } from 'citty'
import { SetupError } from '../../core/config/setup-error.ts'
import { checkArguments } from './arguments.ts'
import { commands } from './commands.ts'

/** These refuse a wrong argument themselves, with an example or an exit code of their own. */
const SELF_CHECKED = new Set(['check', 'generate', 'user'])

async function run(rawArgs: string[]): Promise<void> {
  if (!SELF_CHECKED.has(rawArgs[0]!)) await checkArguments(commands, rawArgs)
  await runCommand(commands, { rawArgs })
}

const rawArgs = process.argv.slice(2)
if (rawArgs.length === 0 || rawArgs.some((arg) => arg === '--help' || arg === '-h')) {
  await runMain(commands, { rawArgs: [...rawArgs, '--help'] })
} else if (rawArgs[0] === '--version') {
  console.log(createRequire(import.meta.url)('../../../package.json').version)
} else {
  await run(rawArgs).catch((error: unknown) => {
    const usage = error instanceof Error && error.name === 'CLIError'
    if (usage)
      console.error(`${error.message}\nRun autumn --help for the commands and their options.`)
    else console.error(error instanceof SetupError ? error.message : error)
    process.exit(1)
  })
}
