import { defineCommand } from 'citty'
import { profileArg } from './open-app.ts'

export default defineCommand({
  meta: { name: 'dev', description: 'Run the development server, as `vite dev` does.' },
  args: { ...profileArg, port: { type: 'string', description: 'Default: 3000.' } },
  async run({ args }) {
    if (args.profile) process.env.AUTUMN_PROFILE = args.profile
    const { createServer } = await import('vite')
    const server = await createServer({ server: args.port ? { port: Number(args.port) } : {} })
    await server.listen()
    server.printUrls()
    server.bindCLIShortcuts({ print: true })
  },
})
