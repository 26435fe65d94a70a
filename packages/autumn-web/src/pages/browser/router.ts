import { createTemporaryReferenceSet, encodeReply } from '@vitejs/plugin-rsc/browser'
import { withBase } from '../../core/http/base.ts'
import { NAVIGATION_HEADER } from '../../core/http/protocol.ts'
import { thrownOnServer } from '../render/failure.ts'
import type { NavigateOptions, Router } from '../render/page-context.ts'
import { isInvalid, type Payload } from '../render/payload.ts'
import {
  announce,
  announceAfterLoad,
  focusIsLost,
  focusPage,
  hashTarget,
  pageName,
} from './focus.ts'
import { fetchErrorPage, isLoadError } from './error-page.ts'
import { CallError, fetchPage } from './fetch-page.ts'
import { watchHistory, writeEntry } from './history.ts'
import { intercept, isOurs, samePage } from './intercept.ts'

/** A payload to show, and what to do once it is in the document. */
export interface Screen {
  payload: Payload
  onCommit?: () => void
}

export interface Display {
  show(screen: Screen): void
  setPending(pending: boolean): void
}

interface Visit extends NavigateOptions {
  /** Back or forward: the history has moved already. */
  traversal?: { position: [number, number] | undefined }
  redirects?: number
}

export interface BrowserRouter extends Router {
  /** Like `refresh`, but a failure is the caller's to handle. */
  reload(): Promise<void>
  callServer(id: string, args: unknown[]): Promise<unknown>
  /** Follows a `redirect()` that was called after the response had begun. */
  followRedirect(location: string): void
  /**
   * Replaces a page that threw with its error page. Resolves to false if there is none to show.
   *
   * @param depth of the boundary that caught the error
   */
  showErrorPage(failed: Payload, error: unknown, depth: number): Promise<boolean>
}

const MAX_REDIRECTS = 10

export function createRouter(first: Payload, display: Display): BrowserRouter {
  const { build, shell } = first
  /** The payload that was last handed to React. */
  let latest = first
  /** How many redirects led to it. */
  let redirectsSoFar = 0
  /** The page on screen, and the one that will be once React has committed. */
  let shown = new URL(location.href)
  let coming: URL | undefined
  let loading: AbortController | undefined
  /** Counts navigations and renders, so that a response can tell that a newer one has begun. */
  let visits = 0
  let renders = 0
  /** A response was dropped because of a navigation, whose page may be older than that response. */
  let outdated = false

  const usable = (payload: Payload): boolean => 'tree' in payload && payload.shell === shell

  function show(payload: Payload, onCommit: () => void): void {
    latest = payload
    display.show({ payload, onCommit })
  }

  function loadNatively(url: URL, replace: boolean | undefined): void {
    display.setPending(false)
    if (!/^https?:$/.test(url.protocol))
      throw new TypeError(`Cannot navigate to ${url.protocol} URLs.`)
    if (url.origin === location.origin && samePage(url, location)) location.reload()
    else location[replace ? 'replace' : 'assign'](url)
  }

  function arrive(from: URL, payload: Payload, { traversal, scroll = true }: Visit): void {
    const url = shown
    const newPage = url.pathname !== from.pathname
    const changed = !samePage(url, from)
    const target = hashTarget(url)
    const inForm = !newPage && document.activeElement?.closest('form')
    if (traversal?.position)
      scrollTo({ left: traversal.position[0], top: traversal.position[1], behavior: 'instant' })
    else if (scroll && target) target.scrollIntoView()
    else if (scroll && !inForm) scrollTo({ left: 0, top: 0, behavior: 'instant' })
    if (newPage || focusIsLost()) focusPage(url)
    const news = [payload.announcement, (changed || !payload.announcement) && pageName()]
    announce(news.filter(Boolean).join(' '))
  }

  function stopLoading(): void {
    loading?.abort()
    loading = undefined
  }

  async function visit(url: URL, options: Visit = {}): Promise<void> {
    const { redirects = 0, traversal } = options
    const mine = ++visits
    stopLoading()
    if (!isOurs(url) || redirects > MAX_REDIRECTS) return loadNatively(url, options.replace)
    loading = new AbortController()
    display.setPending(true)
    const init = { signal: loading.signal, headers: { [NAVIGATION_HEADER]: '1' } }
    const fetched = await fetchPage(url, build, init).catch(() => undefined)
    if (mine !== visits) return
    // The rest of the stream belongs to the page now, and aborting it would break that.
    loading = undefined
    if (fetched?.redirect) {
      fetched.redirect.hash ||= url.hash
      const replace = traversal ? true : options.replace
      return visit(fetched.redirect, { scroll: options.scroll, replace, redirects: redirects + 1 })
    }
    if (!fetched || !usable(fetched.payload)) {
      announceAfterLoad(fetched?.payload.announcement)
      return loadNatively(url, options.replace)
    }
    const onCommit = (): void => {
      // Noted even if another visit has begun, since that one may end in a download.
      const from = shown
      shown = url
      if (coming === url) coming = undefined
      if (mine === visits) arrive(from, fetched.payload, options)
      refreshIfOutdated()
    }
    // Before the commit, while the page being left still has its scroll position and title.
    if (!traversal) writeEntry(url, options.replace ?? url.href === location.href)
    coming = url
    redirectsSoFar = redirects
    show(fetched.payload, onCommit)
  }

  /** Shows a new render of the page that is on screen. */
  function update(payload: Payload): void {
    const hadFocus = !focusIsLost()
    show(payload, () => {
      if (hadFocus && focusIsLost()) focusPage(shown)
      if (payload.announcement) announce(payload.announcement)
    })
  }

  /** Returns a function that says whether the visitor is still on this page, and not leaving it. */
  function stillHere(): () => boolean {
    const page = shown
    return () => page === shown && !loading && !coming
  }

  /** Renders the page again if it may be out of date, once no navigation is under way. */
  function refreshIfOutdated(dropped = false): void {
    outdated ||= dropped
    if (!outdated || loading || coming) return
    outdated = false
    reload().catch(() => {})
  }

  async function reload(): Promise<void> {
    const here = stillHere()
    const mine = ++renders
    const fetched = await fetchPage(shown, build, {})
    if (mine !== renders) return
    if (!here()) return refreshIfOutdated(true)
    if (fetched.redirect) return visit(fetched.redirect, { replace: true })
    // After a deploy the page stays as it is: reloading it would lose what has been typed.
    if (usable(fetched.payload)) update(fetched.payload)
  }

  async function callServer(id: string, args: unknown[]): Promise<unknown> {
    const here = stillHere()
    const since = visits
    const temporaryReferences = createTemporaryReferenceSet()
    const body = await encodeReply(args, { temporaryReferences })
    const { csrf } = latest
    const headers: HeadersInit = csrf ? { 'x-csrf-token': csrf } : {}
    const fetched = await fetchPage(
      shown,
      build,
      { method: 'POST', headers, body },
      { id, temporaryReferences },
    )
    if (fetched.redirect)
      return since === visits ? visit(fetched.redirect) : refreshIfOutdated(true)
    const { payload } = fetched
    if (!here()) {
      if (payload.announcement) announce(payload.announcement)
      refreshIfOutdated(true)
      return payload.result
    }
    renders++
    if (usable(payload)) update(payload)
    else if (!isInvalid(payload.result)) {
      announceAfterLoad(payload.announcement)
      location.reload()
    }
    return payload.result
  }

  function followRedirect(to: string): void {
    if (globalThis.__autumnRedirected || loading) return
    void visit(new URL(to, location.href), { replace: true, redirects: redirectsSoFar + 1 })
  }

  async function showErrorPage(failed: Payload, error: unknown, depth: number): Promise<boolean> {
    if (thrownOnServer(error)?.redirect !== undefined) return true
    // After a deploy, the files of this tab's build may be gone. A full load gets the new ones.
    if (coming && isLoadError(error)) {
      loadNatively(coming, false)
      return true
    }
    const payload = await fetchErrorPage(failed, error, depth)
    if (latest !== failed) return true
    if (!payload) return false
    show(payload, () => {
      focusPage(shown)
      announce(pageName())
    })
    return true
  }

  intercept((url) => void visit(url))
  watchHistory((position) => {
    const url = new URL(location.href)
    if (!samePage(url, shown) || coming) return void visit(url, { traversal: { position } })
    // Only the hash differs, and the browser has dealt with that.
    if (loading) visits++
    stopLoading()
    display.setPending(false)
    refreshIfOutdated()
  })

  return {
    announce,
    reload,
    callServer,
    followRedirect,
    showErrorPage,
    navigate: (to, options) => visit(new URL(withBase(to), location.href), options),
    refresh: () =>
      reload().catch((error: unknown) => {
        // A page that is gone or forbidden must say so. Any other failure may pass.
        if (error instanceof CallError && [401, 403, 404, 410].includes(error.status))
          location.reload()
      }),
  }
}
