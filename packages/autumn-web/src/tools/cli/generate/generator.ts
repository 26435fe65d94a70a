import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { type CommandDef, defineCommand } from 'citty'
import { SetupError } from '../../../core/config/setup-error.ts'
import { Plan } from './plan.ts'

export interface Flag {
  /** A `list` takes a value and can be repeated. */
  type: 'boolean' | 'string' | 'list'
  description: string
}
type Flags = Record<string, Flag>
type Values = { boolean: boolean; string: string | undefined; list: string[] }

export interface Input<F extends Flags = Flags> {
  /** The first argument. Empty for a generator that takes none. */
  name: string
  /** The arguments after it, such as `title:String`. */
  tokens: string[]
  flags: { [K in keyof F]: Values[F[K]['type']] }
}

export interface Generator<F extends Flags = any> {
  name: string
  description: string
  /** Describes the first argument, and makes it required. */
  nameHelp?: string
  /** Describes the further arguments, and allows them. */
  fieldsHelp?: string
  /** A complete command line, shown with a mistake in the arguments. */
  example: string
  flags?: F
  /** Records what to write. Nothing reaches the disk until it has returned. */
  plan(plan: Plan, input: Input<F>): void | Promise<void>
}

export function defineGenerator<const F extends Flags = {}>(generator: Generator<F>): Generator<F> {
  return generator
}

const flagsOf = (generator: Generator): Flags => ({
  ...generator.flags,
  'dry-run': { type: 'boolean', description: 'List the changes, and write nothing.' },
  force: { type: 'boolean', description: 'Overwrite files that exist.' },
})

// citty's parser ignores unknown flags, so a mistyped --dry-run would write. Node's refuses them.
function readInput(generator: Generator, args: string[]): Input {
  const flags = Object.entries(flagsOf(generator))
  const refuse = (problem: string): never => {
    throw new SetupError(`${problem}\nExample: ${generator.example}`)
  }
  const options = Object.fromEntries(
    flags.map(([name, { type }]) => [
      name,
      { type: type === 'boolean' ? type : ('string' as const), multiple: type === 'list' },
    ]),
  )
  let parsed
  try {
    parsed = parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    const valid = flags.map(([name]) => `--${name}`).join(', ')
    return refuse(`${(error as Error).message.split(/\.\s/)[0]}. The options are ${valid}.`)
  }
  const { values, positionals: tokens } = parsed
  const name = generator.nameHelp ? (tokens.shift() ?? refuse('A name is missing.')) : ''
  if (tokens.length > 0 && !generator.fieldsHelp) refuse(`Unexpected argument "${tokens[0]}".`)
  const unset = { boolean: false, string: undefined, list: [] }
  const given = flags.map(([flag, { type }]) => [flag, values[flag] ?? unset[type]])
  return { name, tokens, flags: Object.fromEntries(given) }
}

/** Runs a generator on the app in `root`, and returns the lines of its report. */
export async function runGenerator(
  generator: Generator,
  args: string[],
  root: string,
): Promise<string[]> {
  const input = readInput(generator, args)
  if (!existsSync(join(root, 'package.json')))
    throw new SetupError(`${root} holds no app. Run this in the folder with its package.json.`)
  const plan = new Plan(root, { force: input.flags.force === true })
  await generator.plan(plan, input)
  return input.flags['dry-run'] ? plan.preview() : plan.apply()
}

export function asCommand(generator: Generator): CommandDef {
  const { name, description, nameHelp, fieldsHelp } = generator
  const positional = { type: 'positional', required: false } as const
  const flags = Object.entries(flagsOf(generator)).map(([flag, { type, description }]) => [
    flag,
    { type: type === 'boolean' ? type : 'string', description },
  ])
  return defineCommand({
    meta: { name, description },
    args: {
      ...(nameHelp && { name: { ...positional, description: nameHelp } }),
      ...(fieldsHelp && { fields: { ...positional, description: fieldsHelp } }),
      ...Object.fromEntries(flags),
    },
    async run({ rawArgs }) {
      console.log((await runGenerator(generator, rawArgs, process.cwd())).join('\n'))
    },
  })
}
