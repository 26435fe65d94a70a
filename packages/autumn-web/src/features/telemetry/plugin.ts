import { setTimeout as delay } from 'node:timers/promises'
import type { App } from '../../core/app/app.ts'
import type { Plugin } from '../../core/app/hooks.ts'
import { logSection } from '../../core/config/core.ts'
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
    ? await provider.init(app.section(logSection), config, app.config.profile)
    : (await import('./otlp.ts')).startOtlp(app, config)
  const stopTracing = (await import('./tracing.ts')).startTracing(app, guard?.tracerProvider)
  // It runs last, so that the spans of the other stop hooks are sent too.
  app.hooks.registry.stopHooks.unshift(async () => {
    stopTracing()
    await Promise.race([guard?.shutdown?.(), delay(FLUSH_MS, undefined, { ref: false })])
  })
}

/** The request log and metrics, which are always on, and traces, which load when asked for. */
export const telemetryFeature: Plugin = {
  name: 'autumn:telemetry',
  build(hooks) {
    hooks
      .setupCheck('telemetry', checkPackages)
      .onStart((app) => {
        addProcessMetrics(app)
        hooks.intercept(observeRequests(app), 10)
      })
      .onStart(startTelemetry)
  },
}
