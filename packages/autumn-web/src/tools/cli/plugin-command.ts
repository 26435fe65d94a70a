// Adapts a command of a feature or a plugin to citty, the command-line parser.
import type { ArgsDef } from 'citty'
import { exportDotenv } from '../../core/config/dotenv.ts'
import type { Command, OpenedApp, OpenOptions } from '../../plugin/tools.ts'
import type { CheckedCommand } from './arguments.ts'
import { type LoadedApp, openApp, profileArg } from './open-app.ts'

/** Outside development a worker runs the code that the web processes run. */
function isDeployed(profile: string | undefined): boolean {
  exportDotenv(process.cwd())
  const { AUTUMN_PROFILE, NODE_ENV } = process.env
  return (profile || AUTUMN_PROFILE || (NODE_ENV === 'production' ? 'prod' : 'dev')) !== 'dev'
}

async function run(
  command: Command,
  args: { profile?: string; _: string[] },
  rawArgs: string[],
): Promise<void> {
  const toClose = new Set<LoadedApp>()
  const inBackground = new Set<LoadedApp>()

  async function open({ role = 'command' }: OpenOptions = {}): Promise<OpenedApp> {
    const preferBuild = role === 'worker' && isDeployed(args.profile)
    const loaded = await openApp(args.profile, role, { preferBuild })
    const { app, project, base } = loaded
    toClose.add(loaded)
    async function load<T>(id: string): Promise<T> {
      const module = await project!.import<T>(id)
      await app.settle()
      return module
    }
    return {
      app,
      import: project && load,
      async runInBackground(port) {
        inBackground.add(loaded)
        return (await import('../../server/background.ts')).runInBackground(app, base, port)
      },
    }
  }

  try {
    await command.run!({ args: args as never, rawArgs, openApp: open })
    for (const loaded of inBackground) toClose.delete(loaded)
  } finally {
    for (const loaded of toClose) await loaded.close()
  }
}

export function toCitty(name: string, command: Command): CheckedCommand {
  const { description, commands, opensApp = true } = command
  const takesProfile = opensApp && (!commands || command.default)
  const below = Object.entries(commands ?? {}).map(([each, inner]) => [each, toCitty(each, inner)])
  return {
    meta: { name, description },
    args: { ...(command.args as ArgsDef), ...(takesProfile && profileArg) },
    ...(commands
      ? { subCommands: Object.fromEntries(below), default: command.default }
      : { run: ({ args, rawArgs }) => run(command, args as never, rawArgs) }),
    checksArguments: command.checksArguments,
  }
}
