// The checklist's items that are about files beside the app, or about its running deployment.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { reasonOf } from '../../../core/config/setup-error.ts'
import { decodeText } from '../../../core/config/text.ts'
import { fail, manual, pass, type Verdict } from './findings.ts'

const PROBES = { livenessProbe: '/live', readinessProbe: '/ready', startupProbe: '/startup' }
const PROBE_FIX = 'Point liveness at /live, readiness at /ready and startup at /startup.'
const SKIPPED = /^(\.|node_modules$|dist$|public$|pnpm-)/
const MAX_DEPTH = 4

function* yamlFiles(folder: string, depth = 0): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (SKIPPED.test(entry.name)) continue
    if (entry.isFile() && /\.ya?ml$/.test(entry.name)) yield path
    else if (entry.isDirectory() && depth < MAX_DEPTH) yield* yamlFiles(path, depth + 1)
  }
}

/** The lines that are not blank, without their comments. */
function readLines(file: string): string[] {
  const lines = decodeText(readFileSync(file)).split(/\r\n?|\n/)
  return lines.map((line) => line.replace(/(^|\s)#.*/, '').trimEnd()).filter(Boolean)
}

/**
 * The HTTP path of each Kubernetes probe, found by indentation, since Helm templates are not valid
 * YAML.
 */
function* probesIn(lines: string[]): Generator<{ kind: string; path: string }> {
  for (const [index, line] of lines.entries()) {
    const [, indent, kind] = /^([\s-]*)(\w+Probe):/.exec(line) ?? []
    if (!kind) continue
    const end = lines.findIndex((next, at) => at > index && next.search(/\S/) <= indent!.length)
    const block = lines.slice(index, end < 0 ? undefined : end).join('\n')
    const [, path] = /\bpath:\s*["']?(\/[\w./-]*)/.exec(block) ?? []
    if (path) yield { kind, path }
  }
}

export function checkProbeTargets(root: string): Verdict {
  const probes = [...yamlFiles(root)].flatMap((file) =>
    [...probesIn(readLines(file))].map((probe) => ({ ...probe, file: relative(root, file) })),
  )
  if (probes.length === 0)
    return manual('No Kubernetes manifest here has an HTTP probe.', PROBE_FIX)
  // Other containers have probes of their own, so one that is right of each kind is enough.
  const problems = Object.entries(PROBES).flatMap(([kind, wanted]) => {
    const found = probes.filter((probe) => probe.kind === kind)
    if (found.some(({ path }) => path.endsWith(wanted))) return []
    return found[0]
      ? `${found[0].file} points ${kind} at ${found[0].path}.`
      : `There is no ${kind}.`
  })
  if (problems.length > 0) return fail(problems.join(' '), PROBE_FIX)
  return pass('The manifests probe /live, /ready and /startup.')
}

export async function checkProbeAnswers(url: string): Promise<Verdict> {
  const ask = async (path: string): Promise<string[]> => {
    try {
      const response = await fetch(url.replace(/\/$/, '') + path, { redirect: 'manual' })
      await response.body?.cancel()
      return response.status === 200 ? [] : [`${path} answers ${response.status}.`]
    } catch (error) {
      return [`${path} is unreachable: ${reasonOf((error as Error).cause ?? error)}.`]
    }
  }
  const problems = (await Promise.all(Object.values(PROBES).map(ask))).flat()
  if (problems.length === 0) return pass(`/live, /ready and /startup answer at ${url}.`)
  return fail(problems.join(' '), 'Check --url. /health names the dependency that is failing.')
}

export function checkContainer(root: string): Verdict {
  const file = join(root, 'Dockerfile')
  if (!existsSync(file))
    return manual('There is no Dockerfile here.', 'Use the one that `autumn new` writes.')
  const lines = readLines(file)
  const lastStage = lines.slice(
    Math.max(
      0,
      lines.findLastIndex((line) => /^\s*FROM\s/i.test(line)),
    ),
  )
  const user = lastStage.findLast((line) => /^\s*USER\s/i.test(line)) ?? 'USER root'
  const production =
    /\b(AUTUMN_PROFILE[= ]["']?(?!dev\b|test\b|standalone\b)\w|NODE_ENV[= ]["']?production)/
  const changes = [
    /USER\s+(root|0)(:|$)/i.test(user) && 'add a USER other than root to its last stage',
    !production.test(lastStage.join('\n')) && 'add ENV AUTUMN_PROFILE=prod to its last stage',
    !existsSync(join(root, '.dockerignore')) && 'add a .dockerignore that lists .env',
  ].filter(Boolean)
  if (changes.length > 0)
    return fail('The Dockerfile is not fit for production.', `Mend it: ${changes.join('; ')}.`)
  return manual('The image is set to run in prod, and not as root.', 'Build it: docker build .')
}
