import { actuatorFeature } from '../../features/actuator/plugin.ts'
import type { Plugin } from '../../core/app/hooks.ts'
import { securityFeature } from '../../features/security/plugin.ts'
import { sessionFeature } from '../../features/session/plugin.ts'
import { telemetryFeature } from '../../features/telemetry/plugin.ts'

/** The features that every app has. The others join when the app imports them. */
export const builtIn: Plugin[] = [
  telemetryFeature,
  actuatorFeature,
  securityFeature,
  sessionFeature,
]
