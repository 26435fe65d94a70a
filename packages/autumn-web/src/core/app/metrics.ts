/** Label values, in the order that the metric declared their names. */
type Labels = readonly string[]

export interface Series {
  labels: Labels
  /** A counter's or gauge's value; a histogram's sum. */
  value: number
  /** A histogram's observations per bucket, not cumulative; the last is above every bound. */
  counts?: number[]
}

export interface Metric {
  name: string
  help: string
  type: 'counter' | 'gauge' | 'histogram'
  labelNames: Labels
  /** A histogram's upper bounds. */
  buckets?: readonly number[]
  read(): Series[]
}

/** Upper bounds, in seconds. */
const BUCKETS: readonly number[] = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10]

/** One app's metrics. Recording costs one map look-up, since it happens on every request. */
export class Metrics {
  readonly all: Map<string, Metric> = new Map()

  #declare(metric: Omit<Metric, 'read'>): (labels: Labels) => Series {
    const series = new Map<string, Series>()
    this.all.set(metric.name, { ...metric, read: () => [...series.values()] })
    return (labels) => {
      const key = labels.join('\0')
      let found = series.get(key)
      if (!found) series.set(key, (found = { labels, value: 0 }))
      return found
    }
  }

  counter(
    name: string,
    help: string,
    labelNames: Labels = [],
  ): (labels?: Labels, by?: number) => void {
    const find = this.#declare({ name, help, labelNames, type: 'counter' })
    return (labels = [], by = 1) => void (find(labels).value += by)
  }

  histogram(
    name: string,
    help: string,
    labelNames: Labels = [],
  ): (labels: Labels, seconds: number) => void {
    const find = this.#declare({ name, help, labelNames, type: 'histogram', buckets: BUCKETS })
    return (labels, seconds) => {
      const series = find(labels)
      let bucket = 0
      while (bucket < BUCKETS.length && seconds > BUCKETS[bucket]!) bucket++
      series.counts ??= Array.from({ length: BUCKETS.length + 1 }, () => 0)
      series.counts[bucket]! += 1
      series.value += seconds
    }
  }

  gauge(name: string, help: string, labelNames: Labels, read: () => Series[]): void {
    this.all.set(name, { name, help, labelNames, type: 'gauge', read })
  }
}
