// What <Live> and its endpoint agree on. It must import nothing of either side.

export const LIVE_PATH = '/_autumn/live'
export const TICKET_PARAM = 'ticket'
/** Their tickets must fit a URL, which many proxies limit to 8 kB. */
export const MAX_TICKET_CHARACTERS = 6000
