import { isUtf8 } from 'node:buffer'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText, SetupError, utf16Of } from '../../../plugin/index.ts'

/** Path from the app's root, and text. */
export type SchemaFile = [path: string, text: string]

export const SCHEMA_FOLDER = 'prisma'

const NOT_SCHEMA = /^(\..*|migrations|generated|node_modules)$/
const DATASOURCE = /^[ \t]*datasource\s+\w+\s*\{[^]*?^[ \t]*\}/m
const URL_SETTING = /^[ \t]*(url|directUrl|shadowDatabaseUrl)[ \t]*=.*$/gm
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

/** Refuses a legacy code page, since a guess at which one it is could store the wrong text. */
export function decode(path: string, bytes: Uint8Array): string {
  const text = decodeText(bytes)
  if (utf16Of(bytes) || isUtf8(bytes)) return text
  const line = text.split('\uFFFD')[0]!.split('\n').length
  throw new SetupError(`${path}:${line} is not UTF-8. Save the file as UTF-8.`)
}

/** Connections are configured in `autumn.toml`, so the URLs of an older schema are passed over. */
function checkDatasource(path: string, block: string): string {
  const provider = /^[ \t]*provider\s*=\s*"([^"]*)"/m.exec(block)?.[1]
  if (provider !== undefined && provider !== 'postgresql' && provider !== 'postgres') {
    throw new SetupError(
      `${path} names the provider "${provider}", but Autumn works with PostgreSQL only. ` +
        'Set provider = "postgresql"; development needs no server, since one is embedded.',
    )
  }
  return block.replaceAll(URL_SETTING, '')
}

/** Every `.prisma` file under `prisma/`, with a datasource added if none has one. */
export function readSchemaFiles(root: string): SchemaFile[] {
  const files = pathsIn(root, SCHEMA_FOLDER).map((path): SchemaFile => {
    const text = decode(path, readFileSync(join(root, path))).replaceAll(/\r\n?/g, '\n')
    // Prisma's grammar wants the last line ended.
    return [path, `${text}\n`.replace(DATASOURCE, (block) => checkDatasource(path, block))]
  })
  const declared = files.some(([, text]) => /^[ \t]*datasource\s/m.test(text))
  return declared ? files : [...files, ['datasource.prisma', DEFAULT_DATASOURCE]]
}

/** A quick look, which spares an app with no models the loading of Prisma. */
export const declaresModels = (files: SchemaFile[]): boolean =>
  files.some(([, text]) => /^\s*(model|view)\s/m.test(text))
