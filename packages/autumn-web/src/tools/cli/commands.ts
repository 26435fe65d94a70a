import type { CommandDef } from 'citty'
import { SetupError } from '../../core/config/setup-error.ts'
import type { NamedTools } from '../plugin-tools.ts'
import type { CheckedCommand } from './arguments.ts'

type Loader = () => Promise<CheckedCommand>

const lazy =
  (load: () => Promise<{ default: CommandDef<any> }>, more?: CheckedCommand): Loader =>
  async () => ({ ...(await load()).default, ...more })

// Each is loaded on demand: most need packages that a production install does not have.
export const OWN_COMMANDS: Record<string, Loader> = {
  new: lazy(() => import('./new/index.ts')),
  dev: lazy(() => import('./dev.ts')),
  routes: lazy(() => import('./routes.ts')),
  generate: lazy(() => import('./generate/index.ts'), { checksArguments: true }),
  assets: lazy(() => import('./assets.ts')),
  doctor: lazy(() => import('./doctor/index.ts')),
}

/** `autumn`, with its own commands and those of these features and plugins. */
export function rootCommand(tools: NamedTools[]): CommandDef {
  const subCommands = { ...OWN_COMMANDS }
  const owners = new Map(Object.keys(subCommands).map((name) => [name, 'autumn-web']))
  for (const { owner, commands = {} } of tools) {
    for (const [name, load] of Object.entries(commands)) {
      if (owners.has(name)) {
        throw new SetupError(
          `Both ${owners.get(name)} and ${owner} have a command "${name}". Remove ${owner}, or have its command renamed.`,
        )
      }
      owners.set(name, owner)
      subCommands[name] = async () => {
        const [{ toCitty }, { default: command }] = await Promise.all([
          import('./plugin-command.ts'),
          load(),
        ])
        if (!command?.run !== !command?.commands) return toCitty(name, command)
        throw new SetupError(
          `The command "${name}" of ${owner} needs a default export with run or commands, but not both.`,
        )
      }
    }
  }
  const meta = { name: 'autumn', description: 'The full-stack React Server Components framework.' }
  return { meta, subCommands }
}
