// citty ignores unknown options, so `autumn migrate --dry-run` would migrate, and a mistyped
// `--profile` would choose another database.
import { parseArgs } from 'node:util'
import type { ArgsDef, CommandDef, Resolvable } from 'citty'
import { SetupError } from '../../core/config/setup-error.ts'

export interface CheckedCommand extends CommandDef<any> {
  /** It refuses a wrong argument itself, with an example or an exit code of its own. */
  checksArguments?: boolean | undefined
}

const resolved = async <T>(value: Resolvable<T>): Promise<T> =>
  typeof value === 'function' ? (value as () => T)() : value

function checkLeaf(name: string, definitions: ArgsDef, args: string[]): void {
  const all = Object.entries(definitions)
  const flags = all.filter(([, { type }]) => type !== 'positional')
  const options = Object.fromEntries(
    flags.flatMap(([flag, definition]) => {
      const type = definition.type === 'boolean' ? ('boolean' as const) : ('string' as const)
      const { alias } = definition as { alias?: string }
      const names = 'negativeDescription' in definition ? [flag, `no-${flag}`] : [flag]
      return names.map((each) => [each, { type, ...(alias && { short: alias }) }])
    }),
  )
  try {
    parseArgs({ args, options, allowPositionals: flags.length < all.length })
  } catch (error) {
    const problem = (error as Error).message.split(/\.\s/)[0]
    const valid = Object.keys(options).map((flag) => `--${flag}`)
    throw new SetupError(`${problem}. \`${name}\` takes ${valid.join(', ') || 'no options'}.`)
  }
}

/** Refuses an option or an argument that the command would ignore. */
export async function checkArguments(
  command: CheckedCommand,
  args: string[],
  name: string = 'autumn',
): Promise<void> {
  if (command.checksArguments) return
  const below = await resolved(command.subCommands)
  if (!below) return checkLeaf(name, (await resolved(command.args)) ?? {}, args)
  const [first = '', ...rest] = args
  if (Object.hasOwn(below, first))
    return checkArguments(await resolved(below[first]!), rest, `${name} ${first}`)
  if (!first.startsWith('-')) return
  const usual = await resolved(command.default)
  if (usual) return checkArguments(await resolved(below[usual]!), args, name)
  throw new SetupError(`Name the command before its options: ${Object.keys(below).join(', ')}.`)
}
