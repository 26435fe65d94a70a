import type { TracerProvider } from '@opentelemetry/api'
import type { LogConfig } from '../../plugin/index.ts'
import type { TelemetryConfig } from './config.ts'

export const TELEMETRY_PROVIDER = 'autumn.telemetryProvider'

export interface TelemetryGuard {
  /** Receives the app's spans. Default: the one registered with `@opentelemetry/api`. */
  tracerProvider?: TracerProvider
  /** Sends what is still buffered. Runs after every stop hook. */
  shutdown?(): unknown
}

/** Sets up tracing in place of the OTLP exporter, whether or not `telemetry.enabled` is set. */
export interface TelemetryProvider {
  init(
    log: LogConfig,
    telemetry: TelemetryConfig,
    profile: string,
  ): TelemetryGuard | void | Promise<TelemetryGuard | void>
}
