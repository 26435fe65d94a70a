import type { Plugin } from '../app/hooks.ts'
import { securityFeature } from '../security/feature.ts'

/** The features that every app has. The others join when the app imports them. */
export const builtIn: Plugin[] = [
  securityFeature,
  // Add new features above.
]
