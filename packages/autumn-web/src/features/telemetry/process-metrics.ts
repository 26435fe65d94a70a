import { performance } from 'node:perf_hooks'
import type { App, Metric } from '../../plugin/index.ts'

/** Metrics of the process. They are read on demand, and cost nothing until then. */
export function addProcessMetrics({ metrics, logs }: App): void {
  const add = (type: Metric['type'], name: string, help: string, read: () => number): unknown =>
    metrics.all.set(name, {
      name,
      help,
      type,
      labelNames: [],
      read: () => [{ labels: [], value: read() }],
    })
  add('counter', 'process_cpu_seconds_total', 'Processor time used.', () => {
    const { user, system } = process.cpuUsage()
    return (user + system) / 1e6
  })
  add('gauge', 'process_start_time_seconds', 'When the process started, in Unix time.', () =>
    Math.round(performance.timeOrigin / 1000),
  )
  add('gauge', 'process_resident_memory_bytes', 'Resident memory.', process.memoryUsage.rss)
  add('gauge', 'nodejs_heap_size_used_bytes', 'Heap in use.', () => process.memoryUsage().heapUsed)
  add(
    'counter',
    'nodejs_eventloop_active_seconds_total',
    'Time that the event loop was busy.',
    () => performance.eventLoopUtilization().active / 1000,
  )
  add(
    'counter',
    'autumn_log_dropped_bytes_total',
    'Log output given up because its reader had stalled.',
    () => logs.output.dropped,
  )
}
