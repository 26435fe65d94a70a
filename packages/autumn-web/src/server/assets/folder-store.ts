import { randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { AssetStore } from '../../core/app/providers.ts'
import { listFiles } from './client-files.ts'

/** Writes through a rename, so that a reader never sees part of the file. */
export async function writeAtomically(path: string, bytes: Buffer): Promise<void> {
  const temporary = `${path}.${randomUUID()}.tmp`
  await mkdir(dirname(path), { recursive: true })
  try {
    await writeFile(temporary, bytes)
    await rename(temporary, path)
  } finally {
    await rm(temporary, { force: true })
  }
}

/**
 * Keeps files below `<folder>/v1`, so that pruning touches nothing else. A file's modification time
 * records its last use.
 */
export function folderStore(folder: string): AssetStore {
  const root = join(folder, 'v1')
  return {
    async keep(names, read) {
      const now = new Date()
      for (const name of names) {
        const path = join(root, name)
        await utimes(path, now, now).catch(async () => writeAtomically(path, await read(name)))
      }
    },
    get: (name) =>
      readFile(join(root, name)).catch((error: NodeJS.ErrnoException) => {
        if (['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'].includes(error.code!)) return undefined
        throw error
      }),
    async prune(ageSecs) {
      for (const name of listFiles(root)) {
        const path = join(root, name)
        // Another replica may be pruning too.
        const used = await stat(path).catch(() => undefined)
        if (used && Date.now() - used.mtimeMs > ageSecs * 1000) await rm(path, { force: true })
      }
    },
  }
}
