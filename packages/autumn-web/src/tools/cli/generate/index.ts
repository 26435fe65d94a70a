import { type CommandDef, defineCommand } from 'citty'
import { asCommand, type Generator } from './generator.ts'

const lazy = (load: () => Promise<{ default: Generator }>) => async (): Promise<CommandDef> =>
  asCommand((await load()).default)

export default defineCommand({
  meta: { name: 'generate', description: 'Write a model, a scaffold or other code into the app.' },
  subCommands: {
    model: lazy(() => import('./model.ts')),
    auth: lazy(() => import('./auth.ts')),
    scaffold: lazy(() => import('./scaffold/index.ts')),
    job: lazy(() => import('./job.ts')),
    mailer: lazy(() => import('./mailer.ts')),
    admin: lazy(() => import('./admin/index.ts')),
    // Add new generators above.
  },
})
