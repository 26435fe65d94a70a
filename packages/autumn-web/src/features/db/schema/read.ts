import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { SetupError } from '../../../plugin/index.ts'
import { decodeFile } from '../files.ts'
import { type Block, parseSchema } from './parse.ts'

/** Path from the app's root, and text. */
export type SchemaFile = [path: string, text: string]

export const SCHEMA_FOLDER = 'prisma'

const NOT_SCHEMA = /^(\..*|migrations|generated|node_modules)$/
const URL_SETTINGS = new Set(['url', 'directUrl', 'shadowDatabaseUrl'])
const DEFAULT_DATASOURCE = 'datasource db {\n  provider = "postgresql"\n}\n'

function pathsIn(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return []
  return readdirSync(join(root, folder))
    .filter((name) => !NOT_SCHEMA.test(name))
    .toSorted()
    .map((name) => `${folder}/${name}`)
    .flatMap((path) => {
      const stats = statSync(join(root, path), { throwIfNoEntry: false })
      if (stats?.isDirectory()) return pathsIn(root, path)
      return stats && path.endsWith('.prisma') ? [path] : []
    })
}

/** The path of every `.prisma` file under `prisma/`, from the app's root. */
export const schemaPaths = (root: string): string[] => pathsIn(root, SCHEMA_FOLDER)

function checkProvider(path: string, { settings }: Block): void {
  const provider = settings.find(({ name }) => name === 'provider')?.value
  if (provider?.kind !== 'string' || ['postgresql', 'postgres'].includes(provider.text)) return
  throw new SetupError(
    `${path} names the provider "${provider.text}", but Autumn works with PostgreSQL only. ` +
      'Set provider = "postgresql"; development needs no server, since one is embedded.',
  )
}

/** Connections are configured in `autumn.toml`, and Prisma refuses the URLs of an older schema. */
function withoutUrls(text: string, datasources: Block[]): string {
  return datasources
    .flatMap(({ settings }) => settings.filter(({ name }) => URL_SETTINGS.has(name)))
    .reduceRight((rest, { start, end }) => {
      // The line ends stay, so that Prisma's errors name the right line.
      const lineEnds = rest.slice(start, end).replaceAll(/[^\n]/g, '')
      return rest.slice(0, start) + lineEnds + rest.slice(end)
    }, text)
}

/** Every `.prisma` file under `prisma/`, with a datasource added if none has one. */
export function readSchemaFiles(root: string): SchemaFile[] {
  let hasDatasource = false
  const files = schemaPaths(root).map((path): SchemaFile => {
    // Prisma's grammar needs a line end after the last line.
    const text = `${decodeFile(path, readFileSync(join(root, path))).replaceAll(/\r\n?/g, '\n')}\n`
    const datasources = parseSchema(text).blocks.filter(({ kind }) => kind === 'datasource')
    for (const datasource of datasources) checkProvider(path, datasource)
    hasDatasource ||= datasources.length > 0
    return [path, withoutUrls(text, datasources)]
  })
  return hasDatasource ? files : [...files, ['datasource.prisma', DEFAULT_DATASOURCE]]
}

/** Answers without loading Prisma. A syntax error counts as a model, so that Prisma reports it. */
export function declaresModels(files: SchemaFile[]): boolean {
  return files.some(([, text]) => {
    const { blocks, errorAt } = parseSchema(text)
    return errorAt !== undefined || blocks.some(({ kind }) => kind === 'model' || kind === 'view')
  })
}
