import { activate } from '../../core/app/features.ts'
import { channelsFeature } from './plugin.ts'

activate(channelsFeature)

export type { ChannelsBackend, TopicListener } from './backend.ts'
export { Live, type LiveProps } from './live.tsx'
export { broadcast, subscribe, type SubscribeOptions } from './messages.ts'
export { sse, type SseOptions } from './sse.ts'
