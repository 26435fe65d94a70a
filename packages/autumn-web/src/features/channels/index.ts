import { activate } from '../../plugin/index.ts'
import { channelsPlugin } from './plugin.ts'

activate(channelsPlugin)

export type { ChannelsBackend, TopicListener } from './backend.ts'
export { Live, type LiveProps } from './live.tsx'
export { broadcast, subscribe, type SubscribeOptions } from './messages.ts'
export { sse, type SseOptions } from './sse.ts'
