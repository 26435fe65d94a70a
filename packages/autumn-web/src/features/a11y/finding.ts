export type Severity = 'critical' | 'serious' | 'moderate' | 'minor'

export interface Finding {
  /** Such as `image-alt`. */
  rule: string
  severity: Severity
  message: string
  /** Counted from 1. It is 0 for an element that only the browser has. */
  line: number
  column: number
  /** The element's start tag. */
  snippet: string
  /** The WCAG success criterion, such as `1.1.1`. */
  wcag: string
  fix: string
  /** The page, when it came from a URL. */
  url?: string
}

/** Whether a finding fails a check. The others are advice. */
export function fails({ severity }: Finding, criticalOnly: boolean = false): boolean {
  return severity === 'critical' || (severity === 'serious' && !criticalOnly)
}

export function formatFindings(findings: Finding[]): string {
  return findings
    .map(({ line, column, severity, rule, message, snippet, fix, wcag }) =>
      [
        `  ${line > 0 ? `${line}:${column}  ` : ''}${severity}  ${rule}  ${message}${wcag && ` (WCAG ${wcag})`}`,
        `    ${snippet}`,
        `    Fix: ${fix}`,
      ].join('\n'),
    )
    .join('\n')
}

/** Markup on one short line, without control characters, which a terminal would interpret. */
export function snippetOf(markup: string): string {
  const line = markup.slice(0, 400).replace(/[\s\p{Cc}]+/gu, ' ')
  return line.length > 160 ? `${line.slice(0, 159)}…` : line
}
