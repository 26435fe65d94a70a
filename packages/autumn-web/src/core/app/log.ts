import { LOG_LEVELS, type LogConfig, type LogLevel } from '../config/core.ts'
import { optionalExchange } from './scope.ts'
import { type Fields, type Format, jsonFormat, prettyFormat, type Severity } from './log-format.ts'
import type { LogOutput } from './log-output.ts'

type Write = (message: string, fields?: Fields) => void

/** An `Error` among the fields is written with its stack. */
export interface Logger {
  trace: Write
  debug: Write
  info: Write
  warn: Write
  error: Write
  /** A logger whose level can be changed by this name. */
  named(name: string): Logger
}

/** The name under which the level of every other logger is changed. */
const ROOT_LOGGER = 'root'

const rank = (level: LogLevel): number => LOG_LEVELS.indexOf(level)

/** One app's loggers and their levels. */
export class Logs {
  /** The names of the levels, lowest first. */
  readonly levelNames: readonly LogLevel[] = LOG_LEVELS
  readonly config: LogConfig
  readonly output: LogOutput
  readonly json: boolean
  /** Fields for every line. Telemetry supplies the trace's ids. */
  context: (() => Fields | undefined) | undefined
  readonly #format: (name: string) => Format
  readonly #chosen: Map<string, LogLevel>
  readonly #loggers = new Map<string, { logger: Logger; lowest: number }>()

  constructor(config: LogConfig, output: LogOutput) {
    this.config = config
    this.output = output
    this.json = config.format === 'json'
    this.#format = (this.json ? jsonFormat : prettyFormat)(output)
    this.#chosen = new Map([[ROOT_LOGGER, config.level], ...Object.entries(config.levels)])
  }

  /** `db.query` has the level of `db` unless it has its own. */
  levelOf(name: string): LogLevel {
    const parent = name.includes('.') ? name.slice(0, name.lastIndexOf('.')) : ROOT_LOGGER
    return this.#chosen.get(name) ?? this.levelOf(parent)
  }

  levels(): Record<string, LogLevel> {
    const names = [...this.#chosen.keys(), ...this.#loggers.keys()].toSorted()
    return Object.fromEntries(names.map((name) => [name, this.levelOf(name)]))
  }

  setLevel(name: string, level: LogLevel): void {
    this.#chosen.set(name, level)
    for (const [each, entry] of this.#loggers) entry.lowest = rank(this.levelOf(each))
  }

  named(name: string): Logger {
    const known = this.#loggers.get(name)
    if (known) return known.logger
    const format = this.#format(name)
    const at = (severity: Severity): Write => {
      const own = rank(severity)
      const urgent = own >= rank('warn')
      return (message, fields = {}) => {
        if (own < entry.lowest) return
        const exchange = optionalExchange()
        if (fields instanceof Error) fields = { error: fields }
        if (exchange && !fields?.request_id) fields = { ...fields, request_id: exchange.id }
        if (this.context) fields = { ...fields, ...this.context() }
        format(severity, String(message), fields)
        // Request logs below `warn` are batched; everything else is written at once.
        if (urgent || !exchange) this.output.flush()
      }
    }
    const logger: Logger = {
      trace: at('trace'),
      debug: at('debug'),
      info: at('info'),
      warn: at('warn'),
      error: at('error'),
      named: (other) => this.named(other),
    }
    const entry = { logger, lowest: rank(this.levelOf(name)) }
    this.#loggers.set(name, entry)
    return logger
  }
}
