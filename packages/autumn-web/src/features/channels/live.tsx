import type { ReactNode } from 'react'
import { currentExchange } from '../../plugin/index.ts'
import { checkTopic } from './hub.ts'
import { LiveClient } from './live-client.tsx'
import { issueTicket } from './live-endpoint.ts'

/** The key of the exchange's local that holds the time at which the request began. */
export const BEGAN = 'channels.began'

export interface LiveProps {
  topic: string
  children?: ReactNode
}

/**
 * Renders the page's server components again whenever the topic has a broadcast. Whoever is shown
 * it may listen, so it needs no guard of its own. It works in server components only.
 *
 * @example <Live topic={`posts:${post.id}`} />
 */
export function Live({ topic, children }: LiveProps): ReactNode {
  const exchange = currentExchange('<Live>')
  checkTopic(topic)
  const ticket = issueTicket(exchange.app, { topic, rendered: exchange.local(BEGAN, Date.now) })
  return (
    <>
      <LiveClient topic={topic} ticket={ticket} />
      {children}
    </>
  )
}
