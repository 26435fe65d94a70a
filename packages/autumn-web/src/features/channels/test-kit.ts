import type { TestKitPart } from '../../plugin/index.ts'
import { broadcastSpy } from './messages.ts'

export interface Broadcast {
  topic: string
  /** As subscribers get it: after a trip through JSON. */
  data: unknown
}

export interface ChannelsTestMembers {
  /** What has been broadcast, oldest first. */
  readonly broadcasts: readonly Broadcast[]
}

export default {
  members({ app, onReset }) {
    const broadcasts: Broadcast[] = []
    broadcastSpy.set(app, (topic, json) => void broadcasts.push({ topic, data: JSON.parse(json) }))
    onReset(() => broadcasts.splice(0))
    return { broadcasts }
  },
} satisfies TestKitPart<ChannelsTestMembers>
