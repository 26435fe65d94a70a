import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'

// A lock older than this is stale: its PID has probably been reused by another process.
const LONGEST_HOLD_MS = 120_000

function abandoned(file: string): boolean {
  try {
    const holder = Number(readFileSync(file, 'utf8'))
    if (holder) process.kill(holder, 0)
    return Date.now() - statSync(file).mtimeMs > LONGEST_HOLD_MS
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

/** Locks the folder, once no other process has it locked. Returns the function that unlocks it. */
export async function lockFolder(folder: string): Promise<() => void> {
  const file = join(folder, 'lock')
  const unlock = (): void => rmSync(file, { force: true })
  mkdirSync(folder, { recursive: true })
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' })
      return unlock
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    }
    if (abandoned(file)) unlock()
    else await delay(25)
  }
}
