// The temporary files of this process: their names, and when each is removed.
import { createHash, randomUUID } from 'node:crypto'
import { existsSync, readlinkSync, rmSync } from 'node:fs'
import { lstat, readdir, rm } from 'node:fs/promises'
import { hostname, tmpdir } from 'node:os'
import { join } from 'node:path'
import { scope } from '../app/scope.ts'
import { processWide } from '../config/brand.ts'
import { collectGarbage } from './gc.ts'

const NAME = /^autumn-upload-([\da-f]+)-(\d+)-[\da-f-]{36}$/
const HOUR_MS = 60 * 60 * 1000
const ABANDONED_MS = 24 * HOUR_MS
const GRACE_MS = 2000
/** Forced garbage collections take at most 1/50 of the process's time. */
const COLLECTION_SHARE = 50

const state = processWide('temp files', () => ({
  sizes: new Map<string, number>(),
  bytes: 0,
  /** Files whose response has been sent, and which app code may still refer to. */
  awaitingCollection: new Set<string>(),
  dropped: new FinalizationRegistry<string>((path) => void removeTempFile(path)),
  collection: undefined as { timer: NodeJS.Timeout; due: number } | undefined,
  pauseMs: 0,
  machine: undefined as string | undefined,
  sweptAt: undefined as number | undefined,
}))

/**
 * Identifies the PID namespace, since containers can share a folder and a host name, but not PIDs.
 */
function machine(): string {
  const link = '/proc/self/ns/pid'
  return (state.machine ??= createHash('sha256')
    .update(hostname() + (existsSync(link) ? readlinkSync(link) : ''))
    .digest('hex')
    .slice(0, 12))
}

function removeAll(): void {
  for (const path of state.sizes.keys()) {
    try {
      rmSync(path)
    } catch {
      // The next process sweeps up what is left.
    }
  }
}

/** A path for a new file, which the caller creates. */
export function newTempPath(): string {
  if (state.sizes.size === 0) process.once('exit', removeAll)
  if (Date.now() - (state.sweptAt ?? 0) > HOUR_MS) void sweepTempFiles()
  const path = join(tmpdir(), `autumn-upload-${machine()}-${process.pid}-${randomUUID()}`)
  state.sizes.set(path, 0)
  return path
}

/** Counts bytes that a file is about to get, unless all files together would pass the limit. */
export function reserveTempBytes(path: string, bytes: number, limit: number): boolean {
  if (state.bytes + bytes > limit) return false
  state.bytes += bytes
  state.sizes.set(path, state.sizes.get(path)! + bytes)
  return true
}

export async function removeTempFile(path: string): Promise<void> {
  await rm(path, { force: true }).catch(() => {})
  state.bytes -= state.sizes.get(path) ?? 0
  state.awaitingCollection.delete(path)
  if (state.sizes.delete(path) && state.sizes.size === 0) process.off('exit', removeAll)
}

/**
 * Schedules a garbage collection. V8 does not count the disk space of a `File`, and an idle process
 * may not collect for hours.
 */
function collectIn(ms: number): void {
  const wait = Math.max(ms, state.pauseMs * COLLECTION_SHARE)
  const due = performance.now() + wait
  if (state.collection && state.collection.due <= due) return
  clearTimeout(state.collection?.timer)
  const timer = setTimeout(() => {
    state.collection = undefined
    if (state.awaitingCollection.size === 0) return
    const started = performance.now()
    collectGarbage()
    state.pauseMs = performance.now() - started
    collectIn(Math.min(2 * Math.max(wait, GRACE_MS), HOUR_MS))
  }, wait).unref()
  state.collection = { timer, due }
}

/**
 * Removes a file once nothing refers to `holder`. A copy made with `new Blob([file])` reads the same
 * path but does not refer to it, so work that has just been started gets a moment to open it.
 */
export function removeWhenDropped(path: string, holder: object): void {
  // Outside the request's scope, since a timer retains its async context, which may retain the
  // file.
  scope.run(undefined as never, () =>
    setTimeout(watchForCollection, GRACE_MS, path, [holder]).unref(),
  )
}

function watchForCollection(path: string, holders: object[]): void {
  // Removed from the array, since anything that retains the timer also retains its arguments.
  const holder = holders.pop()!
  if (!state.sizes.has(path)) return
  state.awaitingCollection.add(path)
  state.dropped.register(holder, path)
  collectIn(100)
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

async function isLeftover(path: string, from: string, pid: number): Promise<boolean> {
  const age = Date.now() - (await lstat(path)).mtimeMs
  if (from !== machine()) return age > ABANDONED_MS
  // The process of a restarted container often has the same PID as the previous one.
  return pid === process.pid ? age > process.uptime() * 1000 : !isRunning(pid)
}

/** Removes the files of processes that were killed. */
export async function sweepTempFiles(): Promise<void> {
  state.sweptAt = Date.now()
  for (const name of await readdir(tmpdir()).catch(() => [])) {
    const [, from, pid] = NAME.exec(name) ?? []
    const path = join(tmpdir(), name)
    if (!from || state.sizes.has(path)) continue
    try {
      if (await isLeftover(path, from, Number(pid))) await rm(path)
    } catch {
      // The file belongs to another user, or another process has removed it.
    }
  }
}
