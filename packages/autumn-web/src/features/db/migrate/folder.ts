import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { SetupError } from '../../../plugin/index.ts'
import { decodeFile } from '../files.ts'

export const MIGRATIONS_FOLDER = 'prisma/migrations'

/** The dev server applies a file as soon as it appears, unless it has this line. */
export const DRAFT = '-- Draft: delete this line when the migration is ready to be applied.'

export const isDraft = ({ sql }: Migration): boolean => sql.includes(DRAFT)

export interface Migration {
  name: string
  sql: string
  /**
   * The file's checksum, then those of its variants with other line endings or a byte order mark.
   */
  checksums: string[]
}

const sha256 = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex')

function readMigration(root: string, name: string): Migration {
  const path = `${MIGRATIONS_FOLDER}/${name}/migration.sql`
  if (!existsSync(join(root, path)))
    throw new SetupError(`${path} is missing. Restore it, or delete its folder.`)
  const bytes = readFileSync(join(root, path))
  const sql = decodeFile(path, bytes)
  const unix = sql.replaceAll('\r\n', '\n')
  const texts = [unix, unix.replaceAll('\n', '\r\n')].flatMap((text) => [text, `\uFEFF${text}`])
  return { name, sql, checksums: [bytes, ...texts].map(sha256) }
}

/** In the order in which they apply. */
export function readMigrations(root: string): Migration[] {
  const folder = join(root, MIGRATIONS_FOLDER)
  if (!existsSync(folder)) return []
  // Switching branches can leave a migration's folder behind, empty.
  const holdsFiles = (path: string): boolean =>
    statSync(path).isDirectory() && readdirSync(path).some((name) => !name.startsWith('.'))
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && holdsFiles(join(folder, name)))
    .toSorted()
    .map((name) => readMigration(root, name))
}
