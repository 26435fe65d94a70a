import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { SetupError } from '../../../core/config/setup-error.ts'
import { decodeSource, type SourceText } from './source-text.ts'

type Outcome = 'create' | 'overwrite' | 'update' | 'keep' | 'conflict'

interface Change extends SourceText {
  outcome: Outcome
}

/** Work that runs after the files are written. If it throws, they are all restored. */
export interface Step {
  /** What `--dry-run` lists. */
  path: string
  /** Returns the paths that it created, and leaves nothing behind when it fails. */
  run(root: string): Promise<string[]>
}

const toUtf8 = (text: string): Buffer => Buffer.from(text)
const line = (outcome: Outcome, path: string): string => `${outcome.padStart(10)}  ${path}`

/** Collects changes to an app in memory, then makes all of them or none. Paths use `/`. */
export class Plan {
  readonly root: string
  readonly force: boolean
  readonly #changes = new Map<string, Change>()
  readonly #steps: Step[] = []
  readonly #notes: string[] = []

  constructor(root: string, { force = false }: { force?: boolean } = {}) {
    this.root = root
    this.force = force
  }

  #saved(path: string): Change | undefined {
    const file = join(this.root, path)
    if (existsSync(file)) return { outcome: 'keep', ...decodeSource(readFileSync(file), path) }
  }

  /** The file as it will be after the changes so far. */
  read(path: string): string | undefined {
    return (this.#changes.get(path) ?? this.#saved(path))?.text
  }

  exists(path: string): boolean {
    return this.#changes.has(path) || existsSync(join(this.root, path))
  }

  /** Whether the changes so far alter this file. */
  alters(path: string): boolean {
    return (this.#changes.get(path)?.outcome ?? 'keep') !== 'keep'
  }

  /** Writes a whole file. One that exists with other content needs `--force`. */
  create(path: string, text: string): void {
    const saved = this.#saved(path)
    const differs = this.force ? 'overwrite' : 'conflict'
    const outcome = !saved ? 'create' : saved.text === text ? 'keep' : differs
    this.#changes.set(path, { outcome, text, encode: saved?.encode ?? toUtf8 })
  }

  /**
   * Changes a user's file, keeping its encoding and line ends. `change` must be idempotent.
   *
   * @param initial the text to start from when there is no such file
   */
  edit(path: string, change: (text: string) => string, initial: string = ''): void {
    const before: Change = this.#changes.get(path) ??
      this.#saved(path) ?? { outcome: 'create', text: initial, encode: toUtf8 }
    const text = change(before.text)
    const outcome = before.outcome === 'keep' && text !== before.text ? 'update' : before.outcome
    this.#changes.set(path, { ...before, outcome, text })
  }

  step(step: Step): void {
    this.#steps.push(step)
  }

  /** Says what to do next, below the list of files. */
  note(text: string): void {
    if (!this.#notes.includes(text)) this.#notes.push(text)
  }

  #lines(): string[] {
    return [...this.#changes].map(([path, { outcome }]) => line(outcome, path))
  }

  #conflicts(): string[] {
    return [...this.#changes.keys()].filter((at) => this.#changes.get(at)!.outcome === 'conflict')
  }

  preview(): string[] {
    const hint = this.#conflicts().length > 0 ? ' Overwriting a conflict needs --force.' : ''
    const steps = this.#steps.map(({ path }) => line('create', path))
    return [...this.#lines(), ...steps, '', `This was a dry run: nothing was written.${hint}`]
  }

  async apply(): Promise<string[]> {
    const conflicts = this.#conflicts()
    if (conflicts.length > 0) {
      throw new SetupError(
        `Nothing was written, because these files exist with other content:\n` +
          `${conflicts.map((path) => `  ${path}\n`).join('')}Pass --force to overwrite them.`,
      )
    }
    const lines = this.#lines()
    const undo: (() => void)[] = []
    const remove = (path: string) => () => rmSync(path, { recursive: true, force: true })
    const rollBack = (): void => {
      while (undo.length > 0) undo.pop()!()
    }
    const interrupt = (): void => {
      rollBack()
      process.exit(130)
    }
    process.once('SIGINT', interrupt).once('SIGTERM', interrupt)
    try {
      for (const [path, { outcome, text, encode }] of this.#changes) {
        if (outcome === 'keep') continue
        const file = join(this.root, path)
        const folder = mkdirSync(dirname(file), { recursive: true })
        if (folder) undo.push(remove(folder))
        const before = outcome === 'create' ? undefined : readFileSync(file)
        undo.push(before ? () => restore(file, before) : remove(file))
        writeFileSync(file, encode(text))
      }
      for (const step of this.#steps) {
        for (const path of await step.run(this.root)) {
          undo.push(remove(join(this.root, path)))
          lines.push(line('create', path))
        }
      }
    } catch (cause) {
      rollBack()
      throw new SetupError(`${(cause as Error).message}\nNothing was written.`, { cause })
    } finally {
      process.off('SIGINT', interrupt).off('SIGTERM', interrupt)
    }
    return this.#notes.length > 0 ? [...lines, '', ...this.#notes] : lines
  }
}

// If the file is unchanged, its write is the one that failed, and another would fail too.
function restore(file: string, content: Buffer): void {
  if (!readFileSync(file).equals(content)) writeFileSync(file, content)
}
