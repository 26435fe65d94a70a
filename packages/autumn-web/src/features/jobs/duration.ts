import { SetupError } from '../../plugin/index.ts'

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }

/** Seconds, or a number with its unit: `'500ms'`, `'30s'`, `'5m'`, `'2h'`, `'1d'`. */
export type Duration = number | `${number}${keyof typeof UNITS}`

/** @param what names the option in the error */
export function milliseconds(duration: Duration, what: string): number {
  const text = typeof duration === 'number' ? `${duration.toFixed(3)}s` : String(duration)
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h|d)$/.exec(text) ?? []
  if (amount) return Math.round(Number(amount) * UNITS[unit as keyof typeof UNITS])
  throw new SetupError(
    `${what} is "${duration}". Give seconds, or a time such as '500ms', '30s', '5m', '2h' or '1d'.`,
  )
}
