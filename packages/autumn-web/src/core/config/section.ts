import type { z } from 'zod'

/** The built-in profiles. Any other name behaves as `prod`. */
export type ProfileKind = 'dev' | 'test' | 'standalone' | 'prod'

/** One `[name]` table of `autumn.toml`. */
export interface ConfigSection<
  Schema extends z.ZodObject = z.ZodObject,
  Name extends string = string,
> {
  name: Name
  schema: Schema
  /** Defaults of a profile, laid over the schema's own. */
  profiles?: Partial<Record<ProfileKind, Record<string, unknown>>>
  /** Conventional variables by dotted key, such as `{ port: 'PORT' }`. */
  env?: Record<string, string>
  /** Dotted keys whose values are never shown. */
  secrets?: string[]
}

/**
 * Declares a config section.
 *
 * @example configSection({ name: 'billing', schema: z.object({ currency: z.string().default('EUR') }) })
 */
export function configSection<Schema extends z.ZodObject, Name extends string>(
  section: ConfigSection<Schema, Name>,
): ConfigSection<Schema, Name> {
  return section
}

export function profileKind(profile: string): ProfileKind {
  return profile === 'dev' || profile === 'test' || profile === 'standalone' ? profile : 'prod'
}
