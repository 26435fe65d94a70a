import { actuatorFeature } from '../actuator/feature.ts'
import type { Plugin } from '../app/hooks.ts'
import { securityFeature } from '../security/feature.ts'
import { sessionFeature } from '../session/feature.ts'
import { telemetryFeature } from '../telemetry/feature.ts'

/** The features that every app has. The others join when the app imports them. */
export const builtIn: Plugin[] = [
  telemetryFeature,
  actuatorFeature,
  securityFeature,
  sessionFeature,
]
