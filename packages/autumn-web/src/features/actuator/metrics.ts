import type { App, Metric, Series } from '../../plugin/index.ts'

/** A metric's values at one moment, in a form that can pass between processes. */
export type Reading = Omit<Metric, 'read'> & { series: Series[] }

export function snapshot(app: App): Reading[] {
  return [...app.metrics.all.values()].flatMap(({ read, ...metric }) => {
    try {
      return { ...metric, series: structuredClone(read()) }
    } catch (error) {
      app.log.warn(`The metric ${metric.name} could not be read.`, { error })
      return []
    }
  })
}

/** Keeps a worker's gauges apart: a sum is right for memory, but wrong for a shared queue's length. */
export function fromWorker(readings: Reading[], worker: number): Reading[] {
  return readings.map((reading) => {
    if (reading.type !== 'gauge') return reading
    const series = reading.series.map((one) => ({ ...one, labels: [...one.labels, `${worker}`] }))
    return { ...reading, labelNames: [...reading.labelNames, 'worker'], series }
  })
}

/** Adds up the series that have the same name and labels. */
export function combine(readings: Reading[]): Reading[] {
  return [...Map.groupBy(readings, ({ name }) => name).values()].map((same) => {
    const all = same.flatMap(({ series }) => series)
    const series = [...Map.groupBy(all, ({ labels }) => labels.join('\0')).values()].map((group) =>
      group.reduce((sum, { value, counts }) => ({
        labels: sum.labels,
        value: sum.value + value,
        counts: sum.counts?.map((count, index) => count + counts![index]!),
      })),
    )
    return { ...same[0]!, series }
  })
}

/** A histogram's observations up to each bound. */
function cumulative(counts: number[], bounds: readonly number[] = []): [string, number][] {
  let total = 0
  return counts.map((count, index) => [String(bounds[index] ?? '+Inf'), (total += count)])
}

export function asJson(readings: Reading[]): Record<string, unknown> {
  const entries = readings.map(({ name, type, help, labelNames, series, buckets: bounds }) => {
    const values = series.map(({ labels: given, value, counts }) => {
      const labels = Object.fromEntries(labelNames.map((label, index) => [label, given[index]]))
      if (!counts) return { labels, value }
      const buckets = cumulative(counts, bounds)
      return { labels, count: buckets.at(-1)![1], sum: value, buckets: Object.fromEntries(buckets) }
    })
    return [name, { type, help, series: values }]
  })
  return Object.fromEntries(entries)
}

const escaped = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n')

function sample(name: string, labels: [string, string][], value: number): string {
  const pairs = labels.map(([key, text]) => `${key}="${escaped(text).replaceAll('"', '\\"')}"`)
  const number = String(value).replace('Infinity', value > 0 ? '+Inf' : 'Inf')
  return `${name}${pairs.length > 0 ? `{${pairs.join(',')}}` : ''} ${number}\n`
}

/** Prometheus's text format, version 0.0.4. */
export function asPrometheus(readings: Reading[]): string {
  let text = ''
  for (const { name, type, help, labelNames, series, buckets: bounds } of readings) {
    text += `# HELP ${name} ${escaped(help)}\n# TYPE ${name} ${type}\n`
    for (const { labels: given, value, counts } of series) {
      const labels = labelNames.map((label, at): [string, string] => [label, `${given[at] ?? ''}`])
      if (!counts) {
        text += sample(name, labels, value)
        continue
      }
      const buckets = cumulative(counts, bounds)
      for (const [bound, count] of buckets)
        text += sample(`${name}_bucket`, [...labels, ['le', bound]], count)
      text += sample(`${name}_sum`, labels, value)
      text += sample(`${name}_count`, labels, buckets.at(-1)![1])
    }
  }
  return text
}
