import { isTable } from './layer.ts'
import type { ConfigSection } from './section.ts'

export const REDACTED = '[redacted]'

// A second line, for a section that forgot to list its secrets.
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
