import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { App } from '../../../core/app/app.ts'
import { BUILD_FILE, type BuildInfo } from '../../../server/build.ts'
import { flightVersion } from '../../vite/build/flight-version.ts'
import { fail, pass, type Verdict, warn } from './findings.ts'

const OLDEST_NODE = '22.13.0'
const OLDEST_FLIGHT = '19.3.1'

/** A pre-release comes before its release. */
function isAtLeast(version: string, oldest: string): boolean {
  const [release = '', pre] = version.split('-')
  const order = release.localeCompare(oldest, 'en', { numeric: true })
  return /^\d+\.\d+\.\d+$/.test(release) && (order > 0 || (order === 0 && pre === undefined))
}

export function checkNode(version: string = process.versions.node): Verdict {
  if (isAtLeast(version, OLDEST_NODE)) return pass(`Node ${version}.`)
  return fail(`Node ${version} is older than ${OLDEST_NODE}.`, 'Install Node 24.')
}

/** A build holds its own copy, which stays as it was when packages are updated. */
export function checkFlight(root: string): Verdict {
  const flawed = `Versions before ${OLDEST_FLIGHT} are reported to let a request run code.`
  const installed = flightVersion(root)
  if (!isAtLeast(installed, OLDEST_FLIGHT)) {
    return fail(
      `The installed Flight runtime is ${installed}. ${flawed}`,
      'Update autumn-web, remove any override of @vitejs/plugin-rsc and any dependency on ' +
        'react-server-dom-webpack, and build again.',
    )
  }
  const file = join(root, BUILD_FILE)
  if (!existsSync(file)) return pass(`Flight runtime ${installed}.`)
  const { flight = 'unknown' } = JSON.parse(readFileSync(file, 'utf8')) as Partial<BuildInfo>
  if (isAtLeast(flight, OLDEST_FLIGHT))
    return pass(`Flight runtime ${installed} installed, ${flight} in the build.`)
  return fail(`The build's Flight runtime is ${flight}. ${flawed}`, 'Run: vite build')
}

export function checkConfiguration({ config, hooks }: App): Verdict {
  const warnings = [...new Set([...config.warnings, ...hooks.registry.warnings])]
  if (warnings.length === 0) return pass(`Valid for the ${config.profile} profile.`)
  return warn(warnings.join('\n'), 'Correct or remove what is named.')
}
