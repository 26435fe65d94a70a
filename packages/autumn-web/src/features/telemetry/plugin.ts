import { setTimeout as delay } from 'node:timers/promises'
import type { App, Plugin, ReplicaDiagnosis } from '../../plugin/index.ts'
import { telemetrySection } from './config.ts'
import { addProcessMetrics } from './process-metrics.ts'
import { TELEMETRY_PROVIDER, type TelemetryProvider } from './provider.ts'
import { observeRequests } from './requests.ts'

/** How long a dead collector may hold up the end of the process. */
const FLUSH_MS = 3000

async function checkPackages(app: App): Promise<void> {
  const config = app.section(telemetrySection)
  if (config.enabled && !app.extension(TELEMETRY_PROVIDER))
    (await import('./otlp.ts')).loadOtlp(app, config)
}

async function startTelemetry(app: App): Promise<void> {
  const config = app.section(telemetrySection)
  const provider = app.extension<TelemetryProvider>(TELEMETRY_PROVIDER)
  if (!provider && !config.enabled) return
  const guard = provider
    ? await provider.init(app.logs.config, config, app.config.profile)
    : (await import('./otlp.ts')).startOtlp(app, config)
  const stopTracing = (await import('./tracing.ts')).startTracing(app, guard?.tracerProvider)
  app.onStop(async () => {
    stopTracing()
    await Promise.race([guard?.shutdown?.(), delay(FLUSH_MS, undefined, { ref: false })])
  }, 'telemetry')
}

function checkCollection(app: App): ReplicaDiagnosis {
  const kinds = [
    app.logs.json && 'Logs are JSON.',
    app.section(telemetrySection).enabled && 'Traces are exported.',
  ].filter(Boolean)
  if (kinds.length > 0) {
    const fix = 'Confirm that your collector receives them.'
    return { status: 'manual', message: kinds.join(' '), fix }
  }
  return {
    status: 'fail',
    message: 'Logs are not JSON, and no traces are exported.',
    fix: 'Set log.format = "json", or telemetry.enabled = true.',
  }
}

/** The request log and metrics, which are always on, and traces, which load when asked for. */
export const telemetryPlugin: Plugin = {
  name: 'autumn:telemetry',
  build(hooks) {
    hooks
      .setupCheck('telemetry', checkPackages)
      .replicaCheck('telemetry', checkCollection)
      .onStart((app) => {
        addProcessMetrics(app)
        hooks.wrapRequest(observeRequests(app), 10)
      })
      .onStart(startTelemetry)
  },
}
