import { processWide } from '../config/brand.ts'

const FLUSH_MS = 25
const FLUSH_CHARS = 32 * 1024
const BACKLOG_BYTES = 16 * 1024 * 1024

/** Buffers log lines, so that a busy server makes one system call for a hundred requests. */
export class LogOutput {
  readonly #stream: NodeJS.WriteStream
  #pending = ''
  #timer: NodeJS.Timeout | undefined
  /** Bytes that were dropped because nothing was reading the stream. */
  dropped = 0

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream
    // A closed pipe (EPIPE) must not crash the server.
    stream.on('error', () => {})
    process.on('exit', () => this.flush())
  }

  get colours(): boolean {
    return this.#stream.isTTY && this.#stream.hasColors()
  }

  write(line: string): void {
    this.#pending += line
    if (this.#pending.length >= FLUSH_CHARS) this.flush()
    else this.#timer ??= setTimeout(() => this.flush(), FLUSH_MS).unref()
  }

  flush(): void {
    const text = this.#pending
    if (!text) return
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#pending = ''
    if (this.#stream.writableLength < BACKLOG_BYTES) this.#stream.write(text)
    else this.dropped += Buffer.byteLength(text)
  }

  /** Resolves once every line has left the process. A pipe is written asynchronously. */
  drained(): Promise<void> {
    this.flush()
    return new Promise((resolve) => this.#stream.write('', () => resolve()))
  }
}

export const logOutput = (name: 'stdout' | 'stderr'): LogOutput =>
  processWide(`log.${name}`, () => new LogOutput(process[name]))
