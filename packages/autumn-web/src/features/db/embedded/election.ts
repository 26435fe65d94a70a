// Elects the one keeper (see keeper.ts) of a data directory. A keeper listens before it publishes
// its address in the file `keeper.<n>`, so a refused connection proves that it is dead. Whoever
// then creates `keeper.<n + 1>` succeeds it. This needs no lock, which a crash could leave behind.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { linkSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { connect, type Socket } from 'node:net'
import { join } from 'node:path'
import { readIfPresent } from '../files.ts'
import { identityOf } from './cluster.ts'

/** The single line of JSON that a keeper sends to each process that connects. */
export type Greeting = { url: string; generation: number } | { error: string }

const generations = (home: string): number[] =>
  readdirSync(home).flatMap((name) => (/^keeper\.\d+$/.test(name) ? [Number(name.slice(7))] : []))

const newest = (home: string): number => Math.max(0, ...generations(home))

export async function callKeeper(
  home: string,
  generation: number = newest(home),
): Promise<Socket | undefined> {
  const [identity, address] = readIfPresent(join(home, `keeper.${generation}`))?.split('\n') ?? []
  if (!address || identity !== identityOf(home)) return undefined
  const socket = connect(address).on('error', () => {})
  return once(socket, 'connect').then(
    () => socket,
    () => undefined,
  )
}

/** Resolves to this keeper's generation, or to nothing if another one is in charge. */
export async function claim(home: string, address: string): Promise<number | undefined> {
  const last = newest(home)
  const rival = await callKeeper(home, last)
  if (rival) return void rival.destroy()
  const temporary = join(home, `claim.${randomUUID()}`)
  try {
    writeFileSync(temporary, `${identityOf(home)}\n${address}`)
    linkSync(temporary, join(home, `keeper.${last + 1}`))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return undefined
    throw error
  } finally {
    rmSync(temporary, { force: true })
  }
  if (newest(home) !== last + 1) return undefined
  for (const older of generations(home).filter((each) => each <= last))
    rmSync(join(home, `keeper.${older}`), { force: true })
  return last + 1
}
