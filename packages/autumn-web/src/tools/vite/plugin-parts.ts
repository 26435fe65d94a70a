import { resolve } from 'node:path'
import type { Logger, Plugin } from 'vite'
import type { Tools } from '../../plugin/tools.ts'
import { toolsOf } from '../plugin-tools.ts'
import type { DevServerApi } from './dev/server.ts'
import { appModule } from './modules/app.ts'
import { fromRoot } from './paths.ts'

/** A mistake in one plugin's input is reported, and stops neither the others nor the dev server. */
export async function writeTypes(
  root: string,
  tools: Tools[],
  logger: Pick<Logger, 'error'>,
): Promise<void> {
  for (const each of tools) {
    try {
      await each.writeTypes?.(root)
    } catch (error) {
      logger.error((error as Error).message)
    }
  }
}

/** Brings the tools of features and plugin packages into Vite. */
export function pluginParts(): Plugin[] {
  let tools: Tools[] = []
  return [
    appModule(() => tools),
    {
      name: 'autumn:plugin-tools',
      async config({ root = '.' }) {
        tools = await toolsOf(resolve(root))
      },
      configureServer({ config: { root, plugins, logger }, httpServer, watcher }) {
        const devServer = plugins.find(({ name }) => name === 'autumn:dev-server')!
          .api as DevServerApi
        httpServer?.once('listening', () => writeTypes(root, tools, logger))
        watcher.on('all', async (_event, file) => {
          const affected = tools.filter(({ watches }) => watches?.(fromRoot(root, file)))
          if (affected.length === 0) return
          devServer.restart()
          await writeTypes(root, affected, logger)
        })
      },
      // The app's packages are known only once its root is. By then, this hook is the only way to
      // add Vite plugins.
      applyToEnvironment: () => Promise.all(tools.map(async ({ vite }) => vite?.())),
    },
  ]
}
