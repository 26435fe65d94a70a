import { createRequire } from 'node:module'
import { runCommand, runMain } from 'citty'
import { SetupError } from '../../core/config/setup-error.ts'
import { toolsOf } from '../plugin-tools.ts'
import { checkArguments } from './arguments.ts'
import { OWN_COMMANDS, rootCommand } from './commands.ts'

async function run(rawArgs: string[]): Promise<void> {
  const [first = '--help'] = rawArgs
  if (first === '--version')
    return console.log(createRequire(import.meta.url)('../../../package.json').version)
  // `autumn new` runs from a git install, which has none of the packages that features need.
  const root = rootCommand(Object.hasOwn(OWN_COMMANDS, first) ? [] : await toolsOf(process.cwd()))
  if (rawArgs.length === 0 || rawArgs.some((arg) => arg === '--help' || arg === '-h')) {
    // citty would show a broken command's error with a stack.
    const loaders = root.subCommands as Record<string, () => Promise<unknown>>
    for (const name of Object.keys(loaders))
      if (name === first || first[0] === '-') await loaders[name]!()
    return runMain(root, { rawArgs: [...rawArgs, '--help'] })
  }
  await checkArguments(root, rawArgs)
  await runCommand(root, { rawArgs })
}

await run(process.argv.slice(2)).catch((error: unknown) => {
  const usage = error instanceof Error && error.name === 'CLIError'
  if (usage)
    console.error(
      `${error.message}\nRun autumn --help, or autumn <command> --help, for the commands and their options.`,
    )
  else console.error(error instanceof SetupError ? error.message : error)
  process.exit(1)
})
