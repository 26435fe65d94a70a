import { existsSync, globSync, realpathSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'

export function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file))
}

/** The folder of PostgreSQL's server programs. Debian and Homebrew keep it off the PATH. */
export function findPostgres(): string | undefined {
  const packaged = ['/usr/lib/postgresql/*', '/{opt/homebrew,usr/local}/opt/postgresql*']
  const initdb =
    onPath('initdb') ??
    globSync(packaged.map((folder) => `${folder}/bin/initdb`))
      .toSorted()
      .at(-1)
  return initdb && dirname(realpathSync(initdb))
}
