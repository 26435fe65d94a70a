// The one module that speaks to Prisma's schema engine, whose API is internal to Prisma.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  bindMigrationAwareSqlAdapterFactory,
  type ColumnType,
  ColumnTypeEnum as Column,
  type SqlDriverAdapter,
} from '@prisma/driver-adapter-utils'
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg'
import pg from 'pg'
import { ownRequire } from '../files.ts'
import type { SchemaFile } from './read.ts'

const NAME_LIST = 1003
const TEXT_LIST = 1009

/** By PostgreSQL's type id. These are all that its catalogues use; the rest read as text. */
const COLUMN_TYPES: Record<number, ColumnType> = {
  16: Column.Boolean,
  18: Column.Character,
  20: Column.Int64,
  21: Column.Int32,
  23: Column.Int32,
  26: Column.Int64,
  700: Column.Float,
  701: Column.Double,
  1000: Column.BooleanArray,
  [NAME_LIST]: Column.TextArray,
  1005: Column.Int32Array,
  1007: Column.Int32Array,
  [TEXT_LIST]: Column.TextArray,
  1015: Column.TextArray,
  1016: Column.Int64Array,
}

const types = {
  getTypeParser: (id: number) =>
    id === 26 ? String : pg.types.getTypeParser(id === NAME_LIST ? TEXT_LIST : id),
}

function instantiate(): void {
  // The bindings hold one instance, and outlive this module when Vite evaluates it again.
  const loaded = Symbol.for('autumn.loaded')
  if (loaded in bindings.SchemaEngine) return
  const file = join(ownRequire().resolve('@prisma/schema-engine-wasm'), '../schema_engine_bg.wasm')
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(file)), {
    './schema_engine_bg.js': { ...bindings } as unknown as WebAssembly.ModuleImports,
  })
  bindings.__wbg_set_wasm(exports)
  ;(exports.__wbindgen_start as () => void)()
  Reflect.set(bindings.SchemaEngine, loaded, true)
}

/** Prisma's own adapter cannot read the `char` columns of the catalogues. */
function readOnlyAdapter(client: pg.Client, schemaName: string): SqlDriverAdapter {
  const ignore = async (): Promise<void> => {}
  return {
    provider: 'postgres',
    adapterName: '@prisma/adapter-pg',
    async queryRaw({ sql, args }) {
      const result = await client.query({ text: sql, values: args, rowMode: 'array', types })
      return {
        columnNames: result.fields.map(({ name }) => name),
        columnTypes: result.fields.map(({ dataTypeID }) => COLUMN_TYPES[dataTypeID] ?? Column.Text),
        rows: result.rows,
      }
    },
    executeRaw: async () => 0,
    executeScript: ignore,
    startTransaction: () => Promise.reject(new Error('Comparing schemas needs no transaction.')),
    getConnectionInfo: () => ({ schemaName, supportsRelationJoins: true }),
    dispose: ignore,
  }
}

/** The SQL that takes the connected database to the schema; empty if they agree. */
export async function diff(client: pg.Client, files: SchemaFile[]): Promise<string> {
  instantiate()
  const connect = async (): Promise<SqlDriverAdapter> => readOnlyAdapter(client, 'public')
  const engine = await bindings.SchemaEngine.new(
    { datamodels: files },
    () => {},
    bindMigrationAwareSqlAdapterFactory({
      provider: 'postgres',
      adapterName: '@prisma/adapter-pg',
      connect,
      connectToShadowDb: connect,
    }),
  )
  try {
    // The migrations have been replayed already, so the engine is given none, and reads the result.
    const { exitCode, stdout } = await engine.diff({
      from: {
        tag: 'migrations',
        baseDir: '',
        lockfile: { path: 'migration_lock.toml', content: 'provider = "postgresql"' },
        shadowDbInitScript: '',
        migrationDirectories: [],
      },
      to: { tag: 'schemaDatamodel', files: files.map(([path, content]) => ({ path, content })) },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    })
    return exitCode === 0 ? '' : `${stdout?.trim()}\n`
  } finally {
    engine.free()
  }
}
