// Names that the browser and the server share. This file must import code from neither.

/** Gives Flight responses a URL of their own. Its value is the build that the tab runs. */
export const FLIGHT_PARAM = '_rsc'
/** The id of the server function that a script calls. */
export const ACTION_PARAM = '_action'
/** Asks for a page without streaming, for browsers that run no script. */
export const WHOLE_PARAM = '_whole'
/** A redirect for the router: `fetch` would follow a real one itself. */
export const REDIRECT_HEADER = 'x-autumn-redirect'
/** Sent when the router leaves a page. Unlike a refresh, it then wants a failure's error page. */
export const NAVIGATION_HEADER = 'x-autumn-navigation'
export const FLIGHT_TYPE = 'text/x-component'
/** Says which of a page's forms was posted. */
export const FORM_FIELD = '_form'
export const CSRF_FIELD = '_csrf'

/** The fields that React and the framework add to a form. */
export const isOwnField = (name: string): boolean =>
  name === FORM_FIELD || name === CSRF_FIELD || name.startsWith('$ACTION_')

/** Carries an announcement to the next page that is loaded. */
export const ANNOUNCE_COOKIE = 'autumn_announce'
export const ANNOUNCE_MAX_AGE = 60
/** Keeps 300 characters, which fit in a cookie when encoded, whatever their alphabet. */
export const forCookie = (message: string): string => message.slice(0, 300).toWellFormed()

export const LIVE_REGION_ID = 'autumn-live-region'
