import { BROADCAST_TAP, type BroadcastTap } from '../../features/channels/messages.ts'
import type { Kit } from './kit.ts'

export interface Broadcast {
  topic: string
  /** As subscribers get it: after a trip through JSON. */
  data: unknown
}

/** The list to which every broadcast is added. It is emptied with the app's reset. */
export function captureBroadcasts({ app, onReset }: Kit): readonly Broadcast[] {
  const sent: Broadcast[] = []
  const tap: BroadcastTap = (topic, json) => void sent.push({ topic, data: JSON.parse(json) })
  app.services.set(BROADCAST_TAP, tap)
  onReset(() => sent.splice(0))
  return sent
}
