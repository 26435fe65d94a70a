import type { Plugin } from 'vite'

interface Definition {
  generate(root: string): string
  /** Whether adding or deleting this file changes the module. */
  dependsOn(root: string, file: string): boolean
}

/** `virtual:autumn/<name>`: a module made from which files exist. */
export function virtualModule(name: string, { generate, dependsOn }: Definition): Plugin {
  const id = `virtual:autumn/${name}`
  return {
    name: `autumn:${name}`,
    resolveId: { filter: { id: new RegExp(`^${id}$`) }, handler: () => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\0${id}$`) },
      handler() {
        return generate(this.environment.config.root)
      },
    },
    watchChange(file, { event }) {
      const { environment } = this
      if (
        event === 'update' ||
        environment.mode !== 'dev' ||
        !dependsOn(environment.config.root, file)
      )
        return
      const module = environment.moduleGraph.getModuleById(`\0${id}`)
      if (module) environment.moduleGraph.invalidateModule(module)
    },
    perEnvironmentWatchChangeDuringDev: true,
  }
}
