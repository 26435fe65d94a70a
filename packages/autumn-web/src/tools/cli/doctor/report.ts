import { styleText } from 'node:util'
import type { Finding } from './findings.ts'

const COLOURS = { pass: 'green', warn: 'yellow', fail: 'red', manual: 'cyan' } as const

/** What `--json` prints. */
export interface Report {
  version: 1
  ok: boolean
  /** `null` when the app could not be opened. */
  profile: string | null
  summary: Record<Finding['status'], number>
  checks: Finding[]
}

export function toReport(checks: Finding[], profile: string | null, strict: boolean): Report {
  const summary = { pass: 0, warn: 0, fail: 0, manual: 0 }
  for (const { status } of checks) summary[status]++
  const ok = summary.fail === 0 && !(strict && summary.warn > 0)
  return { version: 1, ok, profile, summary, checks }
}

export function toText({ checks, summary, ok }: Report): string {
  const width = Math.max(...checks.map(({ name }) => name.length))
  const indent = `\n${' '.repeat(width + 10)}`
  const lines = checks.map(({ name, status, message, fix }) => {
    const advice =
      fix && status !== 'pass' ? `\n${status === 'manual' ? 'To do' : 'Fix'}: ${fix}` : ''
    const text = (message + advice).replaceAll('\n', indent)
    return `${styleText(COLOURS[status], status.padEnd(6))}  ${name.padEnd(width)}  ${text}`
  })
  const counts = [`${summary.pass} passed`, `${summary.warn} warned`, `${summary.fail} failed`]
  if (summary.manual > 0) counts.push(`${summary.manual} for you to confirm`)
  const strictly = !ok && summary.fail === 0 ? ' With --strict, a warning is a failure.' : ''
  return `${lines.join('\n')}\n\n${counts.join(', ')}.${strictly}`
}
