import { coerce } from './coerce.ts'
import { type Env, readDotenv } from './dotenv.ts'
import { isTable, type Layer, leaves, merge, type Table, valueAt } from './layer.ts'
import { configError, invalidValues, unknownKeys, unknownSections } from './error-messages.ts'
import { type ConfigSection, profileKind } from './section.ts'
import { SetupError } from './setup-error.ts'
import { shapeOf } from './shape.ts'
import { tomlLayer } from './toml.ts'
import { autumnLayers, conventionalLayers, misspeltVariables } from './env-variables.ts'

export type { Env, Table }

/** Takes the place of the TOML files and the `AUTUMN_…` variables. */
export interface ConfigLoader {
  /** Gives tables by section name. They are laid over the defaults and validated. */
  load(context: { root: string; profile: string; env: Env }): unknown
}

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
  loader?: ConfigLoader | undefined
  /** Ignores other sections, for a tool that has not loaded the app and its plugins. */
  partial?: boolean | undefined
}

export interface LoadedConfig {
  profile: string
  /** The environment, with `.env` filled in. */
  env: Env
  values: Record<string, Table>
  /** Where each value came from, by dotted key: `default`, `autumn.toml:3`, `PORT`. */
  sources: Record<string, string>
  sections: readonly ConfigSection[]
  warnings: string[]
}

function chooseProfile(request: ConfigRequest, env: Env): string {
  const named = (request.profile ?? env.AUTUMN_PROFILE)?.trim()
  if (!named) return env.NODE_ENV?.trim() === 'production' ? 'prod' : request.defaultProfile
  if (/^(dev|test|standalone|prod)$/i.test(named)) return named.toLowerCase()
  if (/^[\w-]+$/.test(named)) return named
  throw new SetupError(
    `The profile ${JSON.stringify(named)} (AUTUMN_PROFILE or --profile) is not a name. Use letters, digits, - and _.`,
  )
}

async function loaderLayer(
  loader: ConfigLoader,
  context: Parameters<ConfigLoader['load']>[0],
): Promise<Layer> {
  let values: unknown
  try {
    values = await loader.load(context)
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause)
    throw new SetupError(`The config loader failed: ${reason}`, { cause })
  }
  if (isTable(values)) return { values, source: () => 'config loader' }
  throw new SetupError('The config loader must return tables, such as { server: { port: 3000 } }.')
}

function checkNames(sections: readonly ConfigSection[]): void {
  const taken = new Set(['profile'])
  for (const { name } of sections) {
    if (taken.has(name)) throw new SetupError(`The config section "${name}" is taken. Rename it.`)
    taken.add(name)
  }
}

function resolveSection(
  section: ConfigSection,
  given: Layer[],
  config: LoadedConfig,
  problems: string[],
): void {
  const { name } = section
  const defaults = section.profiles?.[profileKind(config.profile)] ?? {}
  const layers: Layer[] = [
    { values: { [name]: defaults }, source: () => `${config.profile} profile` },
  ]
  for (const layer of given) {
    if (valueAt(layer.values, [name]) === undefined) continue
    const value = coerce(layer.values[name], shapeOf(section))
    problems.push(...unknownKeys(value, shapeOf(section), [name], layer))
    layers.push({ ...layer, values: { [name]: value } })
  }
  const sourceOf = (path: string[]): string =>
    layers.findLast((layer) => valueAt(layer.values, path) !== undefined)?.source(path) ?? 'default'
  const input = layers.map((layer) => layer.values[name]).reduce(merge)
  const result = section.schema.safeParse(input)
  if (!result.success)
    return void problems.push(...invalidValues(section, input, result.error.issues, sourceOf))
  config.values[name] = result.data
  for (const [path] of leaves(result.data, [name])) config.sources[path.join('.')] = sourceOf(path)
}

/** Reads the five layers and validates every section. All problems are reported together. */
export async function loadConfig(request: ConfigRequest): Promise<LoadedConfig> {
  const { root, loader, overrides } = request
  const sections = [...new Set(request.sections)]
  checkNames(sections)
  const { entries, warnings } = readDotenv(root)
  const filled: Env = {}
  for (const [name, { value }] of entries) if (request.env[name] === undefined) filled[name] = value
  const env = { ...request.env, ...filled }
  const profile = chooseProfile(request, env)
  const place = (name: string): string =>
    name in filled ? `${name} in .env:${entries.get(name)!.line}` : name

  const layers: Layer[] = []
  const problems: string[] = []
  if (loader) {
    // The platform's `PORT` still counts where the loader names none.
    layers.push(...conventionalLayers(env, sections, place))
    layers.push(await loaderLayer(loader, { root, profile, env }))
  } else {
    for (const name of ['autumn.toml', `autumn-${profile}.toml`]) {
      try {
        layers.push(tomlLayer(root, name))
      } catch (error) {
        if (!(error instanceof SetupError)) throw error
        problems.push(error.message)
      }
    }
    for (const variables of [filled, request.env]) {
      layers.push(...conventionalLayers(variables, sections, place))
      layers.push(...autumnLayers(variables, sections, place))
    }
    warnings.push(...misspeltVariables(env, sections))
  }
  if (overrides) layers.push({ values: overrides, source: () => 'override' })

  const config: LoadedConfig = { profile, env, values: {}, sources: {}, sections, warnings }
  if (!request.partial) problems.push(...layers.flatMap((each) => unknownSections(each, sections)))
  for (const section of sections) resolveSection(section, layers, config, problems)
  if (problems.length > 0) throw configError(problems)
  return config
}
