import { Readable } from 'node:stream'
import { createResponse, defineService, type Exchange } from '../../plugin/index.ts'
import type { TopicListener } from './backend.ts'
import { channelsSection } from './config.ts'
import { hubOf } from './hub.ts'

/** An event stream as its owner sees it. */
export interface EventStream {
  response: Response
  /** Neither argument may contain a line break. The output of `JSON.stringify` has none. */
  send(data: string, event?: string): void
  /** Listens until the stream ends. */
  listen(topic: string, listener: TopicListener): Promise<void>
}

interface Open {
  write(text: string): void
  end(): void
}

/** An app's open streams, which share one timer and one listener for its closing. */
export const streamsOf = defineService('channels.streams', (app) => {
  const streams = new Set<Open>()
  const beat = (): void => streams.forEach((stream) => stream.write(':\n\n'))
  const timer = setInterval(beat, app.section(channelsSection).heartbeat_secs * 1000).unref()
  app.closing.addEventListener('abort', () => streams.forEach((stream) => stream.end()))
  app.onStop(() => clearInterval(timer))
  return streams
})

/** Opens a stream that ends when the reader leaves or falls behind, or the app closes. */
export function openEventStream(exchange: Exchange): EventStream {
  const { app } = exchange
  const hub = hubOf(app)
  const streams = streamsOf(app)
  const limit = app.section(channelsSection).max_buffer_bytes
  const unsubscribers: (() => void)[] = []
  const body = new Readable({ read() {} })

  const release = (): void => {
    streams.delete(open)
    for (const leave of unsubscribers.splice(0)) leave()
  }
  const open: Open = {
    write(text) {
      if (!streams.has(open)) return
      if (body.readableLength <= limit) return void body.push(text)
      // Skipped messages would go unnoticed. A disconnected reader reconnects, and knows of the
      // gap.
      hub.counts.slow_readers_dropped++
      release()
      body.destroy()
    },
    end() {
      release()
      body.push(null)
      // A reader that has stopped reading must not hold up the shutdown.
      setTimeout(() => body.destroy(), 1000).unref()
    },
  }
  streams.add(open)
  body.once('close', release)
  exchange.onFinish(() => body.destroy())
  // The retry delay has jitter, so that the readers of a stopped replica do not all reconnect at
  // once.
  open.write(`retry: ${1000 + Math.floor(Math.random() * 2000)}\n\n`)
  if (app.closing.aborted || exchange.aborted) open.end()

  return {
    response: createResponse(body, {
      headers: {
        'content-type': 'text/event-stream; charset=utf-8',
        'cache-control': 'no-store, no-transform',
        // nginx would hold the events back.
        'x-accel-buffering': 'no',
      },
    }),
    send: (data, event) => open.write(`${event ? `event: ${event}\n` : ''}data: ${data}\n\n`),
    async listen(topic, listener) {
      const leave = await hub.listen(topic, listener)
      if (streams.has(open)) unsubscribers.push(leave)
      else leave()
    },
  }
}
