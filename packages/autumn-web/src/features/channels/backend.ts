/** The extension that `withChannelsBackend` sets. */
export const CHANNELS_BACKEND = 'autumn.channelsBackend'

export interface TopicListener {
  message(text: string): void
  /** Messages may have been lost, as after a reconnection. */
  gap(): void
}

/** Carries messages between processes. An app holds at most one subscription for each topic. */
export interface ChannelsBackend {
  /** Delivers `text` to the topic's listeners in every process, this one included. */
  publish(topic: string, text: string): Promise<void>
  /** Resolves, once messages will arrive, to the function that ends the subscription. */
  subscribe(topic: string, listener: TopicListener): Promise<() => void>
  /**
   * Milliseconds for which the topic is known to have had no message. Without this method, `<Live>`
   * refreshes its page whenever it connects.
   */
  quietFor?(topic: string): Promise<number>
  /** Shown at `/actuator/channels`. */
  stats?(): unknown
}
