import type { DevEnvironment, Plugin } from 'vite'

/**
 * Vite's module runner reuses an evaluated module whenever the server has a cached transform of it,
 * even a transform that another request made after an edit. This makes the runner evaluate every
 * invalidated module again.
 */
function evaluateAfterEdits(environment: DevEnvironment): void {
  const fetchModule = environment.fetchModule.bind(environment)
  const delivered = new Map<string, number>()
  environment.fetchModule = async (url, importer, options) => {
    const asked = Date.now()
    const result = await fetchModule(url, importer, { ...options, cached: false })
    if (!('code' in result)) return result
    const edited = environment.moduleGraph.getModuleById(result.id)?.lastInvalidationTimestamp ?? 0
    const stale = (delivered.get(result.id) ?? Infinity) <= edited
    if (stale || !delivered.has(result.id)) delivered.set(result.id, asked)
    return options?.cached && !stale ? { cache: true } : { ...result, invalidate: stale }
  }
}

/**
 * An edited server module is evaluated again by the next request, with those that import it. Vite's
 * own hot update would reload every module, React included, under requests in flight.
 */
export function serverModules(): Plugin {
  return {
    name: 'autumn:server-modules',
    apply: 'serve',
    configureServer({ environments }) {
      for (const name of ['rsc', 'ssr']) evaluateAfterEdits(environments[name]!)
    },
    hotUpdate: {
      order: 'post',
      handler() {
        return this.environment.name === 'client' ? undefined : []
      },
    },
  }
}
