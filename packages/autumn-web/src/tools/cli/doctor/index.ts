import { defineCommand } from 'citty'
import { setTimeout as delay } from 'node:timers/promises'
import type { App } from '../../../core/app/app.ts'
import { diagnoseSetup, inOneLine } from '../../../core/app/setup-checks.ts'
import { reasonOf, SetupError } from '../../../core/config/setup-error.ts'
import { type LoadedApp, openApp, profileArg } from '../open-app.ts'
import { checkConfiguration, checkFlight, checkNode } from './basics.ts'
import { checklist } from './checklist.ts'
import { type Check, fail, runChecks, type Verdict } from './findings.ts'
import { toReport, toText } from './report.ts'
import { createRedactor } from './secrets.ts'

const CLOSE_MS = 10_000

/**
 * Runs the set-up checks of this name, and if none fails, the doctor check, which may contact
 * servers.
 */
async function examine(app: App, name: string): Promise<Verdict | undefined> {
  const { setupChecks, doctorChecks } = app.hooks.registry
  const checks = setupChecks.filter((each) => each.name === name).map(({ check }) => check)
  const found = await diagnoseSetup(app, checks)
  const failures = found.filter(({ status }) => status === 'fail')
  if (failures.length > 1) return { status: 'fail', message: failures.map(inOneLine).join('\n') }
  return failures[0] ?? (await app.run(() => doctorChecks.get(name)?.(app))) ?? found[0]
}

function checksOf(app: App): [string, Check][] {
  const { setupChecks, doctorChecks } = app.hooks.registry
  const names = new Set([...doctorChecks.keys(), ...setupChecks.map(({ name }) => name)])
  return [
    ['configuration', () => checkConfiguration(app)],
    ...[...names].map((name): [string, Check] => [name, () => examine(app, name)]),
  ]
}

function failureToOpen(error: unknown): [string, Check] {
  const name = error instanceof SetupError ? 'configuration' : 'app'
  const fix = 'Mend this and run the command again: the other checks need the app to load.'
  return [name, () => fail(reasonOf(error), fix)]
}

export default defineCommand({
  meta: { name: 'doctor', description: 'Check the app, its configuration and its servers.' },
  args: {
    ...profileArg,
    strict: { type: 'boolean', description: 'Exit with 1 on a warning too.' },
    json: { type: 'boolean', description: 'Print JSON.' },
    checklist: {
      type: 'boolean',
      description: 'Also check that the app can run as several replicas. Default profile: prod.',
    },
    url: { type: 'string', description: 'A running deployment whose probes the checklist asks.' },
    timeout: { type: 'string', default: '20', description: 'Seconds that one check may take.' },
  },
  async run({ args }) {
    const timeout = Number(args.timeout)
    if (!(timeout > 0 && timeout <= 3600))
      throw new SetupError(`--timeout takes seconds, up to 3600, not "${args.timeout}".`)
    if (args.url !== undefined && !/^https?:$/.test(URL.parse(args.url)?.protocol ?? ''))
      throw new SetupError('--url takes an address such as https://example.com.')
    const listed = args.checklist || args.url !== undefined

    // What the app prints while it loads must not get into the report.
    const write = process.stdout.write.bind(process.stdout)
    process.stdout.write = process.stderr.write.bind(process.stderr)

    const checks: [string, Check][] = [
      ['node', () => checkNode()],
      ['flight', () => checkFlight(process.cwd())],
    ]
    let opened: LoadedApp | undefined
    try {
      opened = await openApp(args.profile, 'command', { defaultProfile: listed ? 'prod' : 'dev' })
      checks.push(...checksOf(opened.app), ...(listed ? checklist(opened.app, args.url) : []))
    } catch (error) {
      checks.push(failureToOpen(error))
    }
    const config = opened?.app.config
    const redactText = createRedactor(config)
    const findings = (await runChecks(checks, timeout)).map((finding) => ({
      ...finding,
      message: redactText(finding.message),
      fix: finding.fix && redactText(String(finding.fix)),
    }))
    const report = toReport(findings, config?.profile ?? null, args.strict ?? false)
    const text = args.json ? JSON.stringify(report, null, 2) : toText(report)
    await new Promise((resolve) => write(`${text}\n`, resolve))
    // A check that has timed out can still hold a socket, and a stop hook can be waiting for it.
    await Promise.race([opened?.close(), delay(CLOSE_MS)])
    process.exit(report.ok ? 0 : 1)
  },
})
