import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'
import { parse } from 'smol-toml'
import { z } from 'zod'
import { SetupError } from './setup-error.ts'
import { type ConfigSection, profileKind } from './section.ts'

export type Env = Record<string, string | undefined>
export type Table = Record<string, unknown>

export interface ConfigRequest {
  root: string
  env: Env
  /** Wins over `AUTUMN_PROFILE`. */
  profile?: string | undefined
  /** Used when nothing names a profile. */
  defaultProfile: string
  sections: readonly ConfigSection[]
  /** Laid over every other layer. */
  overrides?: Table | undefined
}

export interface LoadedConfig {
  profile: string
  /** The environment, with `.env` filled in. */
  env: Env
  values: Record<string, Table>
}

const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function merge(lower: Table, upper: Table): Table {
  const merged = { ...lower }
  for (const [key, value] of Object.entries(upper)) {
    const below = merged[key]
    merged[key] = isTable(below) && isTable(value) ? merge(below, value) : value
  }
  return merged
}

function read(root: string, name: string): string {
  const file = join(root, name)
  return existsSync(file) ? readFileSync(file, 'utf8') : ''
}

function fromEnv(schema: z.ZodType, path: string[], section: ConfigSection, env: Env): unknown {
  let inner = schema
  while ('unwrap' in inner && !(inner instanceof z.ZodArray)) {
    inner = (inner as z.ZodOptional<z.ZodType>).unwrap()
  }
  if (inner instanceof z.ZodObject) {
    const entries = Object.entries<z.ZodType>(inner.shape)
      .map(([key, child]) => [key, fromEnv(child, [...path, key], section, env)])
      .filter(([, value]) => value !== undefined)
    return entries.length > 0 ? Object.fromEntries(entries) : undefined
  }
  const name = `AUTUMN_${[section.name, ...path].join('__').toUpperCase()}`
  const text = env[name] ?? env[section.env?.[path.join('.')] ?? name]
  if (!text) return undefined
  if (inner instanceof z.ZodNumber) return Number(text)
  if (inner instanceof z.ZodBoolean) return text === 'true'
  return inner instanceof z.ZodArray ? text.split(',') : text
}

/** Reads the five layers and validates every section. */
export async function loadConfig(request: ConfigRequest): Promise<LoadedConfig> {
  const { root } = request
  const env = { ...parseEnv(read(root, '.env')), ...request.env }
  const named = request.profile ?? env.AUTUMN_PROFILE
  const profile = named || (env.NODE_ENV === 'production' ? 'prod' : request.defaultProfile)
  const files = merge(parse(read(root, 'autumn.toml')), parse(read(root, `autumn-${profile}.toml`)))
  const values: Record<string, Table> = {}
  for (const section of request.sections) {
    const layers = [
      section.profiles?.[profileKind(profile)],
      files[section.name],
      fromEnv(section.schema, [], section, env),
      request.overrides?.[section.name],
    ]
    const result = section.schema.safeParse(layers.filter(isTable).reduce(merge, {}))
    if (!result.success) throw new SetupError(`[${section.name}] ${z.prettifyError(result.error)}`)
    values[section.name] = result.data
  }
  return { profile, env, values }
}
