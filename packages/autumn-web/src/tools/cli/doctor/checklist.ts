// What must be true before an app runs as several replicas. Unlike the doctor's other checks, these
// ignore the `allow_…_in_production` settings, which are meant for apps with one process.
import type { App } from '../../../core/app/app.ts'
import { checkContainer, checkProbeAnswers, checkProbeTargets } from './deployment.ts'
import { type Check, fail, pass, type Verdict } from './findings.ts'

/**
 * Scripts read these lines by name, so each is reported even where the app lacks its feature. A new
 * check does not belong here: it has a line only where it applies.
 */
const ALWAYS_REPORTED = {
  cache: 'The app does not use autumn-web/cache.',
  channels: 'The app does not use autumn-web/channels.',
  uploads: 'The app does not use autumn-web/storage.',
  mail: 'The app does not use autumn-web/mail.',
  migrations: 'The app has no database.',
  background_work: 'The app has no jobs or schedules.',
  concurrent_writes: 'The app has no database.',
}

function profile({ mode, config }: App): Verdict {
  if (mode === 'prod') return pass(`The ${config.profile} profile has production's rules.`)
  return fail(`The profile is ${config.profile}.`, 'Set AUTUMN_PROFILE=prod.')
}

export function checklist(app: App, url: string | undefined): [string, Check][] {
  const items = new Map<string, Check>([
    ['profile', () => profile(app)],
    ['probes', () => checkProbeTargets(app.root)],
    ['deployment', () => (url ? checkProbeAnswers(url) : undefined)],
  ])
  for (const [name, unused] of Object.entries(ALWAYS_REPORTED)) items.set(name, () => pass(unused))
  for (const [name, check] of app.hooks.registry.replicaChecks)
    items.set(name, () => app.run(() => check(app)))
  items.set('container', () => checkContainer(app.root))
  return [...items].map(([name, check]) => [`checklist.${name}`, check])
}
