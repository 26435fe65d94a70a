import { pino } from 'pino'
import type { LogConfig } from '../config/core.ts'
import { optionalExchange } from './context.ts'

type Write = (message: string, fields?: Record<string, unknown>) => void

/** An `Error` under the field `error` is written with its stack. */
export interface Logger {
  trace: Write
  debug: Write
  info: Write
  warn: Write
  error: Write
  /** A logger whose level can be changed by this name. */
  named(name: string): Logger
}

export function createLogger(config: LogConfig, name: string = 'app'): Logger {
  const target = pino({
    name,
    level: config.level,
    errorKey: 'error',
    serializers: { error: pino.stdSerializers.err },
    mixin: () => ({ request_id: optionalExchange()?.id }),
  })
  const at =
    (level: 'trace' | 'debug' | 'info' | 'warn' | 'error'): Write =>
    (message, fields = {}) =>
      target[level](fields, '%s', message)
  return {
    trace: at('trace'),
    debug: at('debug'),
    info: at('info'),
    warn: at('warn'),
    error: at('error'),
    named: (child) => createLogger(config, child),
  }
}
