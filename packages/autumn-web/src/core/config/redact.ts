import { isTable } from './layer.ts'
import type { ConfigSection } from './section.ts'
import { leaves } from './layer.ts'
import type { LoadedConfig } from './load.ts'

export const REDACTED = '[redacted]'

// A fallback for a section that forgot to list its `secrets`.
const SECRET_NAME =
  /(secrets?|password|passphrase|token|credentials?|authorization|(api|access|private|secret|signing)[_-]?key)$/i

/** Hides a URL's user and password, even malformed ones, and query values that look secret. */
export function redactUrl(text: string): string {
  return text
    .replace(/(:\/\/|^(?=[^\s/:@]*:(?!\/\/)\S*@)).*@/s, `$1${REDACTED}@`)
    .replaceAll(/([?&; ][\w-]*(?:pass|pwd|secret|token|key|sig)[\w-]*=)[^&;]*/gi, `$1${REDACTED}`)
}

/** A value as it may be shown. `path` starts below the section. */
export function redact(section: ConfigSection, path: string[], value: unknown): unknown {
  if (value === undefined) return value
  const key = path.join('.')
  const listed = section.secrets?.some((secret) => `${key}.`.startsWith(`${secret}.`))
  if (listed || (typeof value !== 'boolean' && SECRET_NAME.test(key))) return REDACTED
  if (typeof value === 'string') return redactUrl(value)
  if (Array.isArray(value)) return value.map((item) => redact(section, path, item))
  if (!isTable(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [name, redact(section, [...path, name], inner)]),
  )
}

export interface Setting {
  value: unknown
  /** Where it came from: `default`, `autumn.toml:3`, `PORT`. */
  source: string | undefined
}

/** Every setting by its dotted key, fit to be shown. */
export function settingsOf({ sections, values, sources }: LoadedConfig): Record<string, Setting> {
  const entries = sections.flatMap((section) =>
    leaves(values[section.name]).map(([path, value]) => {
      const key = [section.name, ...path].join('.')
      return [key, { value: redact(section, path, value), source: sources[key] }]
    }),
  )
  return Object.fromEntries(entries)
}
