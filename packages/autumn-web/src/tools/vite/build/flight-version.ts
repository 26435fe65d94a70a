import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type { Plugin } from 'vite'

const OVERRIDE = 'react-server-dom-webpack'

const manifest = (file: string): Record<string, any> =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').trim()) : {}

/** The version of React's Flight runtime that a build of this app gets. */
export function flightVersion(root: string): string {
  // plugin-rsc carries a copy, and prefers one that the app depends on.
  const own = join(root, 'package.json')
  const { dependencies, devDependencies } = manifest(own)
  if (OVERRIDE in { ...dependencies, ...devDependencies })
    return manifest(createRequire(own).resolve(`${OVERRIDE}/package.json`)).version
  const plugin = createRequire(import.meta.url).resolve('@vitejs/plugin-rsc/package.json')
  return manifest(join(dirname(plugin), 'dist/vendor/react-server-dom/package.json')).version
}

/** Hands the version to `pages/render/react-internals/version.ts`. */
export function defineFlightVersion(): Plugin {
  return {
    name: 'autumn:flight-version',
    config({ root = '.' }) {
      const define = { __AUTUMN_FLIGHT_VERSION__: JSON.stringify(flightVersion(resolve(root))) }
      return { environments: { rsc: { define } } }
    },
  }
}
