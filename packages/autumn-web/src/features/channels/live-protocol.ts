// Names that <Live> and its endpoint share. This file must import neither browser nor server code.

export const LIVE_PATH = '/_autumn/live'
export const TICKET_PARAM = 'ticket'
/** The tickets of one connection must fit in a URL, which many proxies limit to 8 kB. */
export const MAX_TICKET_CHARACTERS = 6000
