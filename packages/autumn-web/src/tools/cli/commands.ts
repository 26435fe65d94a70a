import { type CommandDef, defineCommand } from 'citty'

type Command = Promise<{ default: CommandDef<any> }>
const lazy = (load: () => Command) => async (): Promise<CommandDef> => (await load()).default

// Each is loaded on demand: most need packages that a production install does not have.
export const commands: CommandDef = defineCommand({
  meta: { name: 'autumn', description: 'The full-stack React Server Components framework.' },
  subCommands: {
    new: lazy(() => import('./new/index.ts')),
    dev: lazy(() => import('./dev.ts')),
    routes: lazy(() => import('./routes.ts')),
    generate: lazy(() => import('./generate/index.ts')),
    check: lazy(() => import('./check.ts')),
    user: lazy(() => import('./user.ts')),
    migrate: lazy(() => import('./migrate.ts')),
    db: lazy(() => import('./db.ts')),
    worker: lazy(() => import('./worker.ts')),
    assets: lazy(() => import('./assets.ts')),
    doctor: lazy(() => import('./doctor/index.ts')),
  },
})
