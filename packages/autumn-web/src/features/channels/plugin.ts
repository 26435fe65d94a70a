import {
  type App,
  checkRedis,
  diagnoseBackend,
  type Diagnosis,
  type Plugin,
  SetupError,
} from '../../plugin/index.ts'
import { CHANNELS_BACKEND, type ChannelsBackend } from './backend.ts'
import { channelsSection } from './config.ts'
import { streamsOf } from './event-stream.ts'
import { backendOf, channelsRedis, hubOf } from './hub.ts'
import { serveLive } from './live-endpoint.ts'
import { LIVE_PATH } from './live-protocol.ts'
import { BEGAN } from './live.tsx'

const TOPICS_SHOWN = 100

function guard(app: App): Diagnosis | undefined {
  if (!app.deployed || backendOf(app) !== 'in_process') return undefined
  if (app.section(channelsSection).allow_in_process_in_production) return undefined
  return {
    status: 'warn',
    message: 'Broadcasts stay in this process, so they reach no other replica.',
    fix: 'Set channels.backend = "redis"; or, for one process, channels.allow_in_process_in_production = true.',
  }
}

function checkBackend(app: App): void {
  if (backendOf(app) !== 'custom') return
  const backend = app.extension<ChannelsBackend>(CHANNELS_BACKEND)!
  const missing = (['publish', 'subscribe'] as const).find((name) => !backend[name])
  if (missing)
    throw new SetupError(`The backend given to withChannelsBackend() needs the method ${missing}.`)
}

function start(app: App): void {
  const hub = hubOf(app)
  // The standalone profile lists such settings in one notice at start-up instead.
  const warning = app.mode === 'prod' && guard(app)
  if (warning) app.log.named('channels').warn(`${warning.message} ${warning.fix}`)

  const streams = streamsOf(app)
  const figures = {
    published_total: ['Messages broadcast.', () => hub.counts.published],
    delivered_total: ['Messages given to subscribers.', () => hub.counts.delivered],
    slow_readers_total: ['Streams cut off for lagging.', () => hub.counts.slow_readers_dropped],
    subscribers: ['Subscriptions in this process.', () => hub.subscribers],
    streams: ['Open event streams.', () => streams.size],
  } as const
  for (const [suffix, [help, value]] of Object.entries(figures)) {
    const name = `autumn_channels_${suffix}`
    const type = suffix.endsWith('_total') ? 'counter' : 'gauge'
    const read = () => [{ labels: [], value: value() }]
    app.metrics.all.set(name, { name, help, type, labelNames: [], read })
  }
}

async function describe(app: App): Promise<unknown> {
  const { backend, counts, topics, subscribers } = hubOf(app)
  const busiest = [...topics]
    .map(([topic, { listeners }]) => ({ topic, subscribers: listeners.size }))
    .toSorted((a, b) => b.subscribers - a.subscribers)
  return {
    backend: backendOf(app),
    ...counts,
    streams: streamsOf(app).size,
    subscribers,
    topic_count: topics.size,
    topics: busiest.slice(0, TOPICS_SHOWN),
    backend_stats: await backend.stats?.(),
  }
}

export const channelsPlugin: Plugin = {
  name: 'autumn:channels',
  build(hooks) {
    // Pages work without their updates, so a replica stays ready.
    checkRedis(hooks, 'channels', channelsRedis, { critical: false })
    hooks
      .setupCheck('channels', checkBackend)
      .onStart(start)
      .doctorCheck('channels', guard)
      .replicaCheck('channels', (app) =>
        diagnoseBackend({
          key: 'channels.backend',
          value: backendOf(app),
          shared: ['redis'],
          keptIn: 'process',
          harm: 'replicas miss broadcasts',
        }),
      )
      .actuatorEndpoint('channels', describe)
      // The signed ticket authorises the request, so the app's middleware is skipped.
      .route({ path: LIVE_PATH, bare: true, handlers: { GET: serveLive } })
      // Records when the request began, since a page reads its data long before <Live> renders.
      .wrapRequest((exchange, next) => {
        exchange.local(BEGAN, Date.now)
        return next()
      }, 50)
  },
}
