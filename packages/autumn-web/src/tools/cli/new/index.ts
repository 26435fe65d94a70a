import { defineCommand } from 'citty'
import { resolve } from 'node:path'
import { createInterface } from 'node:readline/promises'
import { SetupError } from '../../../core/config/setup-error.ts'
import { isSupported, OLDEST_NODE } from './manifest.ts'
import { writeApp } from './write-app.ts'

async function askForFolder(): Promise<string> {
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    throw new SetupError('Name the folder to create: autumn new my-app')
  const terminal = createInterface({ input: process.stdin, output: process.stdout })
  const answer = await terminal
    .question('Folder for the new app (my-app): ')
    .catch(() => process.exit(130))
  terminal.close()
  return answer.trim() || 'my-app'
}

const shellQuote = (path: string): string =>
  /^[\w./:\\-]+$/.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`

export default defineCommand({
  meta: { name: 'new', description: 'Create an app.' },
  args: {
    dir: { type: 'positional', required: false, description: 'A new or empty folder.' },
  },
  async run({ args }) {
    if (args._.length > 1)
      throw new SetupError(`Name one folder, not ${args._.length}. Quote a name that has spaces.`)
    const dir = args.dir || (await askForFolder())
    const pinNode = !isSupported(process.versions.node)
    writeApp(resolve(dir), pinNode)

    const manager = process.env.npm_config_user_agent?.startsWith('pnpm/') ? 'pnpm' : 'npm'
    const steps = [`cd ${shellQuote(dir)}`, `${manager} install`, `${manager} run dev`]
    console.log(`Created an Autumn app in ${resolve(dir)}.\n`)
    if (pinNode) {
      console.log(
        `This machine has Node ${process.versions.node}, and Autumn supports ${OLDEST_NODE} and later. ` +
          'The app pins node@24 as a dev dependency, and its scripts run on that.\n',
      )
    }
    for (const step of steps.slice(resolve(dir) === process.cwd() ? 1 : 0)) console.log(`  ${step}`)
  },
})
