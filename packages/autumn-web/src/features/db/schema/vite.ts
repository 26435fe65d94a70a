import { fileURLToPath } from 'node:url'
import { normalizePath, type Plugin as VitePlugin } from 'vite'
import { readMigrations } from '../migrate/folder.ts'
import { compileSchema } from './compile.ts'

const SOURCE = normalizePath(fileURLToPath(new URL('../source.js', import.meta.url)))

const parsed = (value: unknown): string =>
  `() => JSON.parse(${JSON.stringify(JSON.stringify(value))})`

/** A build holds the compiled schema and the migrations, and none of the code that reads them. */
export function builtSource(): VitePlugin {
  return {
    name: 'autumn:prisma',
    load: {
      filter: { id: /\/db\/source\.js$/ },
      handler(id) {
        const { mode, config } = this.environment
        if (mode !== 'build' || id !== SOURCE) return undefined
        const [schema, migrations] = [compileSchema(config.root), readMigrations(config.root)]
        return `export const source = { schema: ${parsed(schema)}, migrations: ${parsed(migrations)} }`
      },
    },
  }
}
