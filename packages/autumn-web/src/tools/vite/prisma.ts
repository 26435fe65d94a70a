import type { Plugin, ViteDevServer } from 'vite'
import { readMigrations } from '../../features/db/migrate/folder.ts'
import { compileSchema } from '../../features/db/schema/compile.ts'
import { declaresModels, readSchemaFiles, SCHEMA_FOLDER } from '../../features/db/schema/read.ts'
import type { DevServerApi } from './dev/server.ts'
import { fromRoot, ownFile } from './paths.ts'

const WATCHED = new RegExp(`^${SCHEMA_FOLDER}/.*(\\.prisma|/migration\\.sql)$`)

/** Writes the types of `db` before the app imports it, so that the first query is typed. */
export function writeTypes({ config }: ViteDevServer): void {
  try {
    if (declaresModels(readSchemaFiles(config.root))) compileSchema(config.root)
  } catch (error) {
    config.logger.error((error as Error).message)
  }
}

function builtSource(root: string): string {
  const parsed = (value: unknown): string =>
    `() => JSON.parse(${JSON.stringify(JSON.stringify(value))})`
  return `export const source = { schema: ${parsed(compileSchema(root))}, migrations: ${parsed(readMigrations(root))} }`
}

export function prisma(): Plugin {
  const source = ownFile('features/db/source.js')
  return {
    name: 'autumn:prisma',
    configureServer(server) {
      const { root, plugins } = server.config
      const devServer = plugins.find(({ name }) => name === 'autumn:dev-server')
        ?.api as DevServerApi
      server.httpServer?.once('listening', () => writeTypes(server))
      server.watcher.on('all', (_event, file) => {
        if (!WATCHED.test(fromRoot(root, file))) return
        writeTypes(server)
        devServer.restart()
      })
    },
    load: {
      filter: { id: /\/db\/source\.js$/ },
      handler(id) {
        const { mode, config } = this.environment
        if (mode !== 'build' || id !== source) return undefined
        return builtSource(config.root)
      },
    },
  }
}
