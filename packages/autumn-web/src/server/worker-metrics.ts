import { combine, fromWorker, type Reading } from '../features/actuator/index.ts'

/**
 * The workers' metrics as one set. A dead worker's counts are kept, so that no counter ever falls.
 */
export class WorkerMetrics {
  readonly #latest = new Map<number, Reading[]>()
  #retired: Reading[] = []

  note(worker: number, readings: Reading[]): void {
    this.#latest.set(worker, fromWorker(readings, worker))
  }

  retire(worker: number): void {
    const counted = this.#latest.get(worker)?.filter(({ type }) => type !== 'gauge') ?? []
    this.#retired = combine([...this.#retired, ...counted])
    this.#latest.delete(worker)
  }

  read(): Reading[] {
    return combine([...[...this.#latest.values()].flat(), ...this.#retired])
  }
}
