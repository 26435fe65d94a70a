import { randomUUID } from 'node:crypto'
import { createServerModuleRunner, type ViteDevServer } from 'vite'
import { ESModulesEvaluator, type ModuleRunner } from 'vite/module-runner'
import { processWide } from '../../core/config/brand.ts'
import type * as Entry from '../../server/runtime/entry.ts'
import { ownFile } from '../vite/paths.ts'
import { openVite } from '../vite/dev/project.ts'
import { sourceHost } from '../vite/dev/source-host.ts'

/** An app's modules, evaluated for one `TestApp` alone. */
export interface Instance {
  entry: typeof Entry
  host: Entry.Host
  /** Imports a module as the app's server code would. */
  import<T>(id: string): Promise<T>
  close(): Promise<void>
}

// plugin-rsc finds modules through these globals, so each instance needs its own.
const RUNNER_IMPORT = '__VITE_ENVIRONMENT_RUNNER_IMPORT__'
const GLOBALS = new RegExp(`__vite_rsc_(?:server_|client_)?require__|${RUNNER_IMPORT}`, 'g')

/** Apps of one folder share what Vite has compiled. An idle server keeps no process alive. */
function viteFor(root: string): Promise<ViteDevServer> {
  const servers = processWide('test.servers', () => new Map<string, Promise<ViteDevServer>>())
  if (!servers.has(root)) {
    const opening = openVite(root)
    servers.set(root, opening)
    opening.catch(() => servers.delete(root))
  }
  return servers.get(root)!
}

export async function instantiate(root: string): Promise<Instance> {
  const vite = await viteFor(root)
  // The tag has the same length as `require__`, which it replaces, so that source maps stay right.
  const tag = `_${randomUUID().slice(0, 8)}`
  const rename = (name: string): string => name.slice(0, -tag.length) + tag
  class Evaluator extends ESModulesEvaluator {
    override runInlinedModule(
      ...[context, code]: Parameters<ESModulesEvaluator['runInlinedModule']>
    ): Promise<unknown> {
      return super.runInlinedModule(context, code.replaceAll(GLOBALS, rename))
    }
  }
  const runner = (name: string): ModuleRunner =>
    createServerModuleRunner(vite.environments[name]!, {
      hmr: false,
      evaluator: new Evaluator(),
      // The method that Vitest uses for source maps, which overrides Node's.
      sourcemapInterceptor: 'prepareStackTrace',
    })
  const runners = { rsc: runner('rsc'), ssr: runner('ssr') }
  Reflect.set(globalThis, rename(RUNNER_IMPORT), (name: 'rsc' | 'ssr', id: string) =>
    runners[name].import(id),
  )
  async function close(): Promise<void> {
    await Promise.all([runners.rsc.close(), runners.ssr.close()])
    for (const name of Object.keys(globalThis))
      if (name.endsWith(tag)) Reflect.deleteProperty(globalThis, name)
  }
  try {
    let html: ReturnType<Entry.Host['html']> | undefined
    return {
      entry: await runners.rsc.import(ownFile('server/runtime/entry.js')),
      host: {
        ...sourceHost(vite),
        html: () => (html ??= runners.ssr.import(ownFile('pages/render/html.js'))),
      },
      import: (id) => runners.rsc.import(id),
      close,
    }
  } catch (error) {
    await close()
    throw error
  }
}
