import { readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { DevEnvironment } from 'vite'

type Fetched = Awaited<ReturnType<DevEnvironment['fetchModule']>>

/**
 * Vite bundles React once, but compiles those megabytes for its module runner in every process.
 * This caches the result beside each bundle, so that it is deleted with the bundle.
 */
export function keepCompiledDependencies(environment: DevEnvironment): void {
  const folder = `deps_${environment.name}`
  const bundle = new RegExp(`/\\.vite/[^/]+/${folder}/([^/?]+)\\?v=(\\w+)$`)
  const compile = environment.fetchModule.bind(environment)
  environment.fetchModule = async (url, importer, options): Promise<Fetched> => {
    const [, name, version] = bundle.exec(url) ?? []
    if (!name) return compile(url, importer, options)
    if (options?.cached) return { cache: true }
    const file = join(environment.config.cacheDir, folder, `${name}.${version}.json`)
    const kept = await readFile(file, 'utf8').catch(() => undefined)
    if (kept) return JSON.parse(kept) as Fetched
    const withoutMap = { ...options, inlineSourceMap: false }
    const result = await compile(url, importer, withoutMap)
    if (!('code' in result)) return result
    const compiled = {
      ...result,
      code: `${result.code}\n//# sourceURL=${encodeURI(result.file ?? name)}`,
      invalidate: false,
    }
    // Renamed into place, so that no other process reads half of it. A failed write loses only a
    // cache.
    const temporary = `${file}.${crypto.randomUUID()}`
    await writeFile(temporary, JSON.stringify(compiled))
      .then(() => rename(temporary, file))
      .catch(() => {})
    return compiled
  }
}
