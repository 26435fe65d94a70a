import {
  type App,
  currentExchange,
  type Handler,
  HttpError,
  signingKeys,
} from '../../plugin/index.ts'
import { openEventStream } from './event-stream.ts'
import { hubOf } from './hub.ts'
import { TICKET_PARAM } from './live-protocol.ts'

const PURPOSE = 'live ticket v1'
const TICKET_MS = 24 * 60 * 60 * 1000

interface Ticket {
  topic: string
  /** When the page's request began: it shows everything that was broadcast before. */
  rendered: number
}

export function issueTicket(app: App, { topic, rendered }: Ticket): string {
  const claim = `${Buffer.from(topic).toString('base64url')}.${rendered}`
  return `${claim}.${signingKeys(app, PURPOSE).sign(claim)}`
}

function readTicket(app: App, text: string): Ticket {
  const [topic = '', rendered = '', signature = ''] = text.split('.')
  const signed = signingKeys(app, PURPOSE).verify(`${topic}.${rendered}`, signature)
  if (!signed || Date.now() - Number(rendered) > TICKET_MS)
    throw new HttpError(403, 'Reload the page to follow its changes.', { code: 'invalid_ticket' })
  return { topic: Buffer.from(topic, 'base64url').toString(), rendered: Number(rendered) }
}

async function hasMissed(app: App, { topic, rendered }: Ticket): Promise<boolean> {
  const { backend } = hubOf(app)
  const quiet = (await backend.quietFor?.(topic).catch(() => 0)) ?? 0
  // Both figures are rounded to the millisecond.
  return Date.now() - quiet + 2 >= rendered
}

/** Tells a page when to refresh. No message's data passes here. */
export const serveLive: Handler = async () => {
  const exchange = currentExchange('<Live>')
  const { app, url } = exchange
  const tickets = url.searchParams.getAll(TICKET_PARAM).map((text) => readTicket(app, text))
  if (tickets.length === 0) throw new HttpError(400, 'This address is for <Live>.')
  const { response, send, listen } = openEventStream(exchange)
  const refresh = (): void => send('refresh')
  // Subscribe before checking for missed broadcasts, so that none can fall between the two steps.
  await Promise.all(tickets.map(({ topic }) => listen(topic, { message: refresh, gap: refresh })))
  const missed = await Promise.all(tickets.map((ticket) => hasMissed(app, ticket)))
  if (missed.includes(true)) refresh()
  return response
}
