import { z } from 'zod'
import { configSection } from '../../plugin/index.ts'

export const telemetrySection = configSection({
  name: 'telemetry',
  schema: z.object({
    enabled: z.boolean().default(false).describe('Send traces to an OpenTelemetry collector.'),
    service_name: z.string().min(1).default('autumn-app').describe('Names the app in traces.'),
    service_namespace: z.string().optional().describe('The group that the service belongs to.'),
    service_version: z.string().optional().describe('The version that is running.'),
    environment: z.string().optional().describe('The deployment’s name. Default: the profile.'),
    otlp_endpoint: z
      .url({ protocol: /^https?$/ })
      .optional()
      .describe('The collector. Default: `OTEL_EXPORTER_OTLP_ENDPOINT`, else localhost.'),
    protocol: z
      .enum(['grpc', 'http', 'http/protobuf', 'http/json'])
      .default('grpc')
      .describe('How traces are sent; `http` is `http/protobuf`.'),
    sample_ratio: z
      .number()
      .min(0)
      .max(1)
      .default(1)
      .describe('The share of new traces that is kept. A caller’s choice is followed.'),
  }),
  env: {
    service_name: 'OTEL_SERVICE_NAME',
    protocol: 'OTEL_EXPORTER_OTLP_PROTOCOL',
  },
})

export type TelemetryConfig = z.output<typeof telemetrySection.schema>
