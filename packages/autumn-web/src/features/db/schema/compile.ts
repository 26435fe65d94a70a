import { createHash } from 'node:crypto'
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { DMMF } from '@prisma/client/runtime/client'
import { SetupError } from '../../../plugin/index.ts'
import type { CompiledSchema } from '../client/data-model.ts'
import { ownRequire, readIfPresent, replaceFile } from '../files.ts'
import { declarations } from './declarations.ts'
import { describe } from './describe.ts'
import { readSchemaFiles, type SchemaFile } from './read.ts'

interface FileMap {
  [name: string]: string | FileMap
}

/** What `scripts/prisma-generator` bundles. */
interface Generator {
  buildClient(options: object): { fileMap: FileMap }
  validateDmmfAgainstDenylists(dmmf: DMMF.Document): Error[] | null
  dmmfToRuntimeDataModel(datamodel: DMMF.Datamodel): unknown
  buildAndSerializeParamGraph(dmmf: DMMF.Document): unknown
}

const OUTPUT = '.autumn/prisma'
const TYPES = '.autumn/db.d.ts'

function parse<T>(method: 'get_dmmf' | 'get_config', files: SchemaFile[]): T {
  const parser = ownRequire()('@prisma/prisma-schema-wasm')
  try {
    return JSON.parse(parser[method](JSON.stringify({ prismaSchema: files, noColor: true })))
  } catch (error) {
    const { message } = error as Error
    const report: string = message.startsWith('{') ? JSON.parse(message).message : message
    throw new SetupError(`The Prisma schema is not valid.\n\n${stripVTControlCharacters(report)}`)
  }
}

function flatten(map: FileMap, folder: string): [path: string, text: string][] {
  return Object.entries(map).flatMap(([name, entry]) =>
    typeof entry === 'string'
      ? [[`${folder}/${name}`, entry]]
      : flatten(entry, `${folder}/${name}`),
  )
}

function compile(files: SchemaFile[]): { schema: CompiledSchema; types: Map<string, string> } {
  const require = ownRequire()
  const dmmf = parse<DMMF.Document>('get_dmmf', files)
  const { config } = parse<{
    config: { datasources: unknown[]; generators: { previewFeatures: string[] }[] }
  }>('get_config', files)
  const generator: Generator = require('./dist/features/db/schema/generator.cjs')
  const reserved = generator.validateDmmfAgainstDenylists(dmmf)
  if (reserved) {
    const names = reserved.map(({ message }) => message).join(', ')
    throw new SetupError(`The Prisma schema uses reserved names. Rename: ${names}`)
  }
  const previewFeatures = [...new Set(config.generators.flatMap((each) => each.previewFeatures))]
  const inlineSchema = files.map(([, text]) => text).join('')
  const { version } = require('@prisma/client/package.json')
  const shared = { clientVersion: version, engineVersion: version, activeProvider: 'postgresql' }
  const { fileMap } = generator.buildClient({
    ...shared,
    dmmf,
    datamodel: inlineSchema,
    datasources: config.datasources,
    generator: { previewFeatures, config: {} },
    runtimeBase: 'autumn-web/db/runtime',
    target: 'nodejs',
    generatedFileExtension: 'ts',
    importFileExtension: 'js',
    moduleFormat: 'esm',
    compilerBuild: 'fast',
    tsNoCheckPreamble: true,
  })
  const schema = {
    ...describe(dmmf.datamodel),
    client: {
      ...shared,
      previewFeatures,
      inlineSchema,
      runtimeDataModel: generator.dmmfToRuntimeDataModel(dmmf.datamodel),
      parameterizationSchema: generator.buildAndSerializeParamGraph(dmmf),
    },
  }
  const types = new Map(flatten(fileMap, OUTPUT))
  return { schema, types: types.set(TYPES, declarations(schema, types)) }
}

function write(root: string, types: Map<string, string>): void {
  for (const [path, text] of types) replaceFile(join(root, path), text)
  const models = `${OUTPUT}/models`
  for (const name of existsSync(join(root, models)) ? readdirSync(join(root, models)) : []) {
    if (name.endsWith('.ts') && !types.has(`${models}/${name}`))
      rmSync(join(root, models, name), { force: true })
  }
}

/** Reads the app's schema and writes the types of `db`. Unchanged, it costs one file read. */
export function compileSchema(root: string): CompiledSchema {
  const files = readSchemaFiles(root)
  const { version, dependencies } = ownRequire()('./package.json')
  const hash = createHash('sha256')
    .update(JSON.stringify([version, dependencies['@prisma/client'], files]))
    .digest('hex')
  const cache = join(root, OUTPUT, 'schema.cache')
  const cached = readIfPresent(cache)
  if (cached?.startsWith(hash) && existsSync(join(root, TYPES)))
    return JSON.parse(cached.slice(hash.length))
  const { schema, types } = compile(files)
  const text = JSON.stringify(schema)
  try {
    write(root, types)
    replaceFile(cache, hash + text)
  } catch (error) {
    // A read-only checkout can still be migrated.
    if (!['EROFS', 'EACCES'].includes((error as NodeJS.ErrnoException).code!)) throw error
  }
  return JSON.parse(text)
}
