import type { z } from 'zod'
import { currentApp } from '../../core/app/scope.ts'
import type { ConfigSection } from '../../core/config/section.ts'
import type { sections } from './sections.ts'

type BuiltIn = (typeof sections)[number]

/** The app's configuration: its profile, and a table for each section. */
export type Config = { profile: string } & {
  [Section in BuiltIn as Section['name']]: z.output<Section['schema']>
}

/**
 * The validated configuration, or one section that the app or a plugin has declared.
 *
 * @example config().server.public_url
 * @example config(billingSection).currency
 */
export function config(): Config
export function config<Schema extends z.ZodObject>(section: ConfigSection<Schema>): z.output<Schema>
export function config(section?: ConfigSection): unknown {
  const app = currentApp('config()')
  return section ? app.section(section) : { profile: app.config.profile, ...app.config.values }
}
