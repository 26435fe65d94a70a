import { inspect } from 'node:util'
import { pino } from 'pino'
import { SetupError } from '../config/setup-error.ts'
import type { LogOutput } from './log-output.ts'

export type Severity = 'trace' | 'debug' | 'info' | 'warn' | 'error'
export type Fields = Record<string, unknown>
/** Writes one line for a logger. */
export type Format = (severity: Severity, message: string, fields: Fields) => void

/** Formats the date once a second, since that costs more than the rest of a log line. */
function cachedTimestamp(format: (date: Date) => string): () => string {
  let second = 0
  let text = ''
  return () => {
    const now = Date.now()
    const ms = now % 1000
    if (now - ms !== second) text = format(new Date((second = now - ms)))
    return `${text}.${ms < 10 ? '00' : ms < 100 ? '0' : ''}${ms}`
  }
}
const utcTime = cachedTimestamp((date) => date.toISOString().slice(0, 19))
const localTime = cachedTimestamp((date) => date.toTimeString().slice(0, 8))

const RESERVED = new Set(['level', 'time', 'msg', 'name', 'pid'])

/**
 * Serialises errors with their stack, and renames fields that would overwrite `level`, `msg` and so
 * on.
 */
function forJson(fields: Fields): Fields {
  let safe = fields
  for (const key in fields) {
    const value = fields[key]
    if (value instanceof Error) safe = { ...safe, [key]: pino.stdSerializers.err(value) }
    if (RESERVED.has(key)) safe = { ...safe, [key]: undefined, [`_${key}`]: safe[key] }
  }
  return safe
}

export function jsonFormat(output: LogOutput): (name: string) => Format {
  const root = pino(
    {
      level: 'trace',
      base: { pid: process.pid },
      timestamp: () => `,"time":"${utcTime()}Z"`,
      formatters: { level: (level) => ({ level }) },
    },
    output,
  )
  return (name) => {
    const child = root.child({ name })
    return (severity, message, fields) => child[severity](forJson(fields), message)
  }
}

const COLOURS: Record<Severity, number> = { trace: 90, debug: 90, info: 32, warn: 33, error: 31 }
// oxlint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f]/g

/** Prevents log injection: further lines are indented, and control characters are escaped. */
const escapeControls = (text: string): string =>
  text.replace(CONTROL, (sign) =>
    sign === '\n' ? '\n    ' : `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )

function prettyValue(value: unknown): string {
  if (typeof value === 'number') return String(value)
  if (typeof value !== 'string')
    return escapeControls(inspect(value, { breakLength: Infinity, depth: 4 }))
  return /^[\w./:@%[\]-]+$/.test(value) ? value : JSON.stringify(value)
}

function prettyError(error: Error & { id?: string; frame?: string }): string {
  if (error instanceof SetupError) return error.message
  // Vite's errors hold the whole compiled file, and a stack with only Vite's own frames.
  if ('pluginCode' in error)
    return [error.message, error.id, error.frame].filter(Boolean).join('\n')
  return inspect(error)
}

export function prettyFormat(output: LogOutput): (name: string) => Format {
  const paint = (colour: number, text: string): string => `\x1b[${colour}m${text}\x1b[0m`
  const { colours } = output
  const labels = Object.fromEntries(
    Object.entries(COLOURS).map(([severity, colour]) => {
      const label = severity.toUpperCase().padEnd(5)
      return [severity, colours ? paint(colour, label) : label]
    }),
  )
  return (name) => {
    const prefix = name === 'app' ? '' : `${name}: `
    return (severity, message, fields) => {
      let details = ''
      let errors = ''
      for (const key in fields) {
        const value = fields[key]
        if (value instanceof Error) errors += `\n${prettyError(value)}`
        else if (value !== undefined) details += ` ${key}=${prettyValue(value)}`
      }
      if (colours) details = paint(90, details)
      output.write(
        `${localTime()} ${labels[severity]} ${prefix}${escapeControls(message)}${details}${errors && escapeControls(errors)}\n`,
      )
    }
  }
}
