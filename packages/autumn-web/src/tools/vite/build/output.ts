import { createHash, randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import type { Plugin } from 'vite'
import { listFiles } from '../../../server/assets/client-files.ts'
import { BUILD_FILE, type BuildInfo } from '../../../server/build.ts'
import { hasLateAssetUrls } from './asset-urls.ts'
import { flightVersion } from './flight-version.ts'
import { fromRoot, ROUTES_FOLDER } from '../paths.ts'
import { managerOf } from '../rsc-manager.ts'

const COMPRESSIBLE = /\.(js|css|html|svg|json|txt|xml|wasm|webmanifest)$/

async function precompress(file: string): Promise<void> {
  const bytes = await readFile(file)
  if (bytes.length < 512) return
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9 }
  await writeFile(`${file}.gz`, await promisify(gzip)(bytes, { level: 9 }))
  await writeFile(`${file}.br`, await promisify(brotliCompress)(bytes, { params }))
}

/** Writes what the server must know of the build, and compresses the client's files. */
export function buildOutput(): Plugin {
  // One graph for both server environments: a route reaches an action through client components too.
  const importers = new Map<string, Set<string>>()

  function routeFilesAbove(root: string, id: string): string[] {
    const found = new Set([id])
    for (const each of found)
      for (const importer of importers.get(each) ?? [])
        if (!importer.startsWith('\0virtual:autumn/')) found.add(importer)
    return [...found]
      .map((each) => fromRoot(root, each))
      .filter((file) => file.startsWith(`${ROUTES_FOLDER}/`))
  }

  return {
    name: 'autumn:build-output',
    apply: 'build',
    buildEnd() {
      if (this.environment.name === 'client' || managerOf(this.environment).isScanBuild) return
      for (const id of this.getModuleIds()) {
        // plugin-rsc's lists import every action, and would join every route to all of them.
        if (id.startsWith('\0virtual:vite-rsc/')) continue
        const info = this.getModuleInfo(id)!
        for (const imported of [...info.importedIds, ...info.dynamicallyImportedIds]) {
          importers.set(imported, (importers.get(imported) ?? new Set<string>()).add(id))
        }
      }
    },
    buildApp: {
      order: 'post',
      async handler(builder) {
        const { root, build, publicDir, plugins } = builder.environments.client!.config
        const manager = managerOf(builder.environments.rsc!)
        const files = listFiles(build.outDir)
        const compressible = files.filter((file) => COMPRESSIBLE.test(file))
        await Promise.all(compressible.map((file) => precompress(join(build.outDir, file))))
        const isHashed = (file: string): boolean =>
          file.startsWith(`${build.assetsDir}/`) &&
          !file.endsWith('.map') &&
          !(publicDir && existsSync(join(publicDir, file)))
        const modules = [...manager.serverReferences.metaMap.values()]
        const info: BuildInfo = {
          // The client's files have hashed names, and only a change in them makes an open tab stale.
          id: createHash('sha256')
            .update(JSON.stringify(manager.buildAssetsManifest))
            .digest('hex')
            .slice(0, 10),
          release: randomUUID(),
          flight: flightVersion(root),
          assetsDir: build.assetsDir,
          hashed: files.filter(isHashed),
          lateAssetUrls: hasLateAssetUrls(plugins),
          importers: Object.fromEntries(
            modules.map((meta) => [meta.referenceKey, routeFilesAbove(root, meta.importId)]),
          ),
        }
        await writeFile(join(root, BUILD_FILE), JSON.stringify(info))
        // The bundles are modules, whatever the app's own package.json says.
        await writeFile(join(root, 'dist/package.json'), '{ "type": "module" }\n')
      },
    },
  }
}
