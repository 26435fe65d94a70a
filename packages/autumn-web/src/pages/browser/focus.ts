// Focus and screen reader announcements for when the router changes the page.
import {
  ANNOUNCE_COOKIE,
  ANNOUNCE_MAX_AGE,
  forCookie,
  LIVE_REGION_ID,
} from '../../core/http/protocol.ts'

// A region that is emptied and refilled at once counts as unchanged.
const PAUSE_MS = 80
let timer: ReturnType<typeof setTimeout> | undefined

function liveRegion(): HTMLElement {
  const present = document.getElementById(LIVE_REGION_ID)
  if (present) return present
  const region = Object.assign(document.createElement('div'), {
    id: LIVE_REGION_ID,
    role: 'status',
    ariaLive: 'polite',
    ariaAtomic: 'true',
  })
  region.style.cssText =
    'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)'
  return document.body.appendChild(region)
}

export function announce(message: string): void {
  clearTimeout(timer)
  liveRegion().textContent = ''
  timer = setTimeout(() => (liveRegion().textContent = message), PAUSE_MS)
}

/** Leaves a message for the page that the browser is about to load natively. */
export function announceAfterLoad(message: string | undefined): void {
  if (!message) return
  const value = encodeURIComponent(forCookie(message))
  document.cookie = `${ANNOUNCE_COOKIE}=${value};path=/;max-age=${ANNOUNCE_MAX_AGE};samesite=lax`
}

export function hashTarget(url: URL): HTMLElement | null {
  const id = url.hash.slice(1)
  try {
    return document.getElementById(id) ?? document.getElementById(decodeURIComponent(id))
  } catch {
    return null
  }
}

const heading = (): HTMLElement | null =>
  document.querySelector('main h1') ?? document.querySelector('h1')

export const pageName = (): string => document.title || heading()?.textContent || location.pathname

export function focusPage(url: URL): void {
  const target = hashTarget(url) ?? heading() ?? document.querySelector('main') ?? document.body
  if (target.tabIndex < 0) target.tabIndex = -1
  target.focus({ preventScroll: true })
}

export const focusIsLost = (): boolean =>
  !document.activeElement || document.activeElement === document.body
