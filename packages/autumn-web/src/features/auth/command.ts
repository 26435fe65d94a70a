import { buffer } from 'node:stream/consumers'
import { decodeText, defineCommand, SetupError } from '../../plugin/index.ts'
import { authOptions } from './options.ts'

const EXAMPLE = 'Example: autumn user create ada@example.com --role admin'

async function pipedPassword(): Promise<string> {
  const password = decodeText(await buffer(process.stdin)).replace(/[\r\n]+$/, '')
  if (!password) throw new SetupError('--password-stdin was given, but standard input was empty.')
  // A browser cannot type these, so the user could never sign in.
  if (/[\p{Cc}\uFFFD]/u.test(password))
    throw new SetupError('The password on standard input must be one line of UTF-8 text.')
  // cmd.exe's `echo word | …` sends the space before the bar.
  if (password !== password.trim())
    console.error('The password starts or ends with a space, which counts as part of it.')
  return password
}

async function typedPassword(): Promise<string> {
  if (!process.stdin.isTTY)
    throw new SetupError(
      'There is no terminal to ask on. Pipe the password in, with --password-stdin.',
    )
  const { isCancel, password } = await import('@clack/prompts')
  async function ask(message: string): Promise<string> {
    const answer = await password({ message })
    if (isCancel(answer)) throw new SetupError('No user was created.')
    return answer ?? ''
  }
  const first = await ask('Password')
  if (first === (await ask('The same again'))) return first
  throw new SetupError('The passwords differ. No user was created.')
}

/** A schema's refusal, as the lines that a form would show. */
function explained(error: unknown): unknown {
  const { issues } = (error ?? {}) as { issues?: { path?: unknown[]; message: string }[] }
  if (!Array.isArray(issues)) return error
  const lines = issues.map(({ path = [], message }) => `  ${path.join('.')}: ${message}`)
  return new SetupError(`No user was created.\n${lines.join('\n')}`)
}

const create = defineCommand({
  description: 'Create a user who can sign in.',
  args: {
    email: { type: 'positional', description: 'Their e-mail address.', required: true },
    role: { type: 'string', description: 'Their role, such as admin.' },
    'password-stdin': { type: 'boolean', description: 'Read the password from standard input.' },
  },
  async run({ args, rawArgs, openApp }) {
    const { email, role } = args
    // A mistyped --role must not make a user without one.
    const stray = rawArgs.find((arg) => /^-(?!-(role|profile|password-stdin)(=|$))/.test(arg))
    if (stray) throw new SetupError(`Unknown option ${stray.split('=')[0]}.\n${EXAMPLE}`)
    if (args._.length > 1) throw new SetupError(`Give one e-mail address.\n${EXAMPLE}`)
    if (role === '' || role?.startsWith('-'))
      throw new SetupError(`--role needs a value.\n${EXAMPLE}`)

    const { app } = await openApp()
    try {
      const options = authOptions(app)
      if (!options?.createUser) {
        throw new SetupError(
          'This app does not say how users are stored. Run `autumn generate auth`, or give auth() a createUser.',
        )
      }
      const password = await (args['password-stdin'] ? pipedPassword() : typedPassword())
      await app.start()
      await app.run(async () => await options.createUser!({ email, password, role }))
    } catch (error) {
      throw explained(error)
    }
    console.log(`Created ${email}${role ? ` with the role ${role}` : ''}.`)
  },
})

export default defineCommand({
  description: 'Manage the app’s users.',
  checksArguments: true,
  commands: { create },
})
