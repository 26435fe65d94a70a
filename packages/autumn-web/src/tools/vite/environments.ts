import { resolve } from 'node:path'
import type { Plugin } from 'vite'
import { clientDependencies } from './dev/client-dependencies.ts'
import { clientLibraries } from './dev/client-libraries.ts'
import { devAddress } from './dev/address.ts'
import { OWN_FOLDER, ownDependencies, ownFile } from './paths.ts'
import { reactPackagesOf } from './react-packages.ts'
import { pluginPackages } from '../plugin-tools.ts'

const RSC_PLUGIN = '@vitejs/plugin-rsc'
const VENDOR = `${RSC_PLUGIN}/vendor/react-server-dom`

/** plugin-rsc mixes React's edge and Node builds, and two renderers cannot share one React. */
const toNodeBuild = (id: string): string =>
  id.startsWith(VENDOR) ? id.replace(/(server|client)\.edge$/, '$1.node') : id

export function environments(): Plugin[] {
  return [
    {
      name: 'autumn:environments',
      async config(config, { command }) {
        const building = command === 'build'
        // Vite and React read it, and a build must never hold React's development code.
        if (building) process.env.NODE_ENV = 'production'
        const root = resolve(config.root ?? '.')
        // A plugin's directives must be compiled, so it is never external.
        const compiled = ['autumn-web', ...pluginPackages(root)]
        const libraries = ownDependencies.filter((name) => name !== RSC_PLUGIN)
        const inlined = [...compiled, ...(await reactPackagesOf(root, building))]
        // Under pnpm the app cannot import this package's dependencies, so a build holds them.
        const server = {
          resolve: building
            ? { noExternal: [...inlined, ...libraries] }
            : { noExternal: inlined, external: libraries },
          optimizeDeps: { exclude: inlined },
          define: building ? { 'process.env.NODE_ENV': '"production"' } : {},
          build: {
            reportCompressedSize: false,
            rolldownOptions: { output: { entryFileNames: '[name].js' } },
          },
        }
        const dev = building ? undefined : await devAddress(root)
        return {
          environments: {
            rsc: server,
            ssr: server,
            client: {
              optimizeDeps: {
                exclude: compiled,
                ...(!building && clientDependencies(root, compiled)),
              },
            },
          },
          server: {
            port: config.server?.port ?? dev?.port,
            ...(config.server?.allowedHosts !== true && { allowedHosts: dev?.hosts }),
            // The app's own CORS rules apply in development too.
            cors: config.server?.cors ?? false,
            watch:
              config.server?.watch === null
                ? null
                : {
                    ignored: ['**/.autumn/**', resolve(root, 'dist/**')],
                    // Wait for writes to finish: an editor empties a file before writing it, and
                    // the watcher drops a second change within 50 ms.
                    awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 5 },
                  },
          },
        }
      },
      configEnvironment: {
        order: 'post',
        handler(name, { optimizeDeps }) {
          if (!optimizeDeps?.include) return
          const wanted = optimizeDeps.include
            .filter((id) => !id.endsWith('static.edge'))
            .map(toNodeBuild)
          if (name === 'ssr') wanted.push('react-dom/server')
          if (name === 'client') wanted.push('react-dom')
          optimizeDeps.include = wanted
            .filter((id) => id !== 'react-dom/server.edge')
            .map((id) => (id.startsWith(RSC_PLUGIN) ? `autumn-web > ${id}` : id))
        },
      },
      configResolved(config) {
        config.server.fs.allow.push(OWN_FOLDER)
        config.server.fs.deny.push('**/.autumn/**', 'autumn.toml', 'autumn-*.toml')
      },
    },
    clientLibraries(),
    {
      name: 'autumn:substitutes',
      enforce: 'pre',
      resolveId: {
        filter: { id: /plugin-rsc.*(\.edge|encryption-runtime(\.js)?)$/ },
        handler(id, importer, options) {
          if (id.includes('encryption-runtime'))
            return this.resolve(ownFile('pages/actions/closure.js'), importer, options)
          return toNodeBuild(id) === id
            ? undefined
            : this.resolve(toNodeBuild(id), importer, options)
        },
      },
    },
  ]
}
