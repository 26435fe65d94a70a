import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type * as Resources from '@opentelemetry/resources'
import type * as Sdk from '@opentelemetry/sdk-trace'
import { type App, requireOptional } from '../../plugin/index.ts'
import type { TelemetryConfig } from './config.ts'
import type { TelemetryGuard } from './provider.ts'

const SDK = '@opentelemetry/sdk-trace'
const EXPORTERS: Record<TelemetryConfig['protocol'], string> = {
  grpc: 'grpc',
  http: 'proto',
  'http/protobuf': 'proto',
  'http/json': 'http',
}

type Exporters = { OTLPTraceExporter: new (options: { url?: string }) => Sdk.SpanExporter }

function urlOf({ otlp_endpoint: endpoint, protocol }: TelemetryConfig): string | undefined {
  if (!endpoint || protocol === 'grpc') return endpoint
  const url = new URL(endpoint)
  url.pathname = url.pathname.replace(/(\/v1\/traces)?\/?$/, '/v1/traces')
  return url.href
}

/** Logs when exporting starts to fail and when it recovers, since the SDK drops spans silently. */
function reporting(app: App, exporter: Sdk.SpanExporter): Sdk.SpanExporter {
  const log = app.log.named('telemetry')
  let failing = false
  return {
    export: (spans, done) =>
      exporter.export(spans, (result) => {
        const reason = result.error?.message
        if (result.error && !failing)
          log.warn('Traces are not reaching telemetry.otlp_endpoint.', { reason })
        if (!result.error && failing) log.info('Traces reach the collector again.')
        failing = result.error !== undefined
        done(result)
      }),
    shutdown: () => exporter.shutdown(),
  }
}

/** Loads the app's own OpenTelemetry packages, or says how to install them. */
export function loadOtlp(
  app: App,
  config: TelemetryConfig,
): { sdk: typeof Sdk; resources: typeof Resources } & Exporters {
  const exporterName = `@opentelemetry/exporter-trace-otlp-${EXPORTERS[config.protocol]}`
  const load = <T>(name: string, from: string = app.root): T =>
    requireOptional<T>(from, name, 'telemetry.enabled', `${SDK} ${exporterName}`)
  const sdk = load<typeof Sdk>(SDK)
  const { OTLPTraceExporter } = load<Exporters>(exporterName)
  // The SDK's own copy, which spares the app a third package.
  const sdkFolder = dirname(createRequire(join(app.root, 'package.json')).resolve(SDK))
  const resources = load<typeof Resources>('@opentelemetry/resources', sdkFolder)
  return { sdk, resources, OTLPTraceExporter }
}

/** Exports in the background from a bounded queue, so no request waits for the collector. */
export function startOtlp(app: App, config: TelemetryConfig): TelemetryGuard {
  const { sdk, resources, OTLPTraceExporter } = loadOtlp(app, config)
  const resource = resources
    .defaultResource()
    .merge(resources.detectResources({ detectors: [resources.envDetector] }))
    .merge(
      resources.resourceFromAttributes({
        'service.name': config.service_name,
        'service.namespace': config.service_namespace,
        'service.version': config.service_version,
        'deployment.environment.name': config.environment ?? app.config.profile,
        'process.pid': process.pid,
      }),
    )
  const exporter = reporting(app, new OTLPTraceExporter({ url: urlOf(config) }))
  const tracerProvider = new sdk.TracerProvider({
    resource,
    sampler: new sdk.ParentBasedSampler({
      root: new sdk.TraceIdRatioBasedSampler(config.sample_ratio),
    }),
    spanProcessors: [new sdk.BatchSpanProcessor({ exporter, scheduledDelayMillis: 1000 })],
  })
  return { tracerProvider, shutdown: () => tracerProvider.shutdown().catch(() => {}) }
}
