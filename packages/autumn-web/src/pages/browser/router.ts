import { createTemporaryReferenceSet, encodeReply } from '@vitejs/plugin-rsc/browser'
import { withBase } from '../../core/http/base.ts'
import type { NavigateOptions, Router } from '../render/page-context.ts'
import { isInvalid, type Payload } from '../render/payload.ts'
import {
  announce,
  announceAfterLoad,
  focusIsLost,
  focusPage,
  hashTarget,
  pageName,
} from './attention.ts'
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
  /** Loads natively what could not be rendered. Returns false if that is the document itself. */
  escape(): boolean
}

const MAX_REDIRECTS = 10

export function createRouter(first: Payload, display: Display): BrowserRouter {
  const { build, shell } = first
  let { csrf } = first
  /** The page on screen, and the one that will be once React has committed. */
  let shown = new URL(location.href)
  let coming: URL | undefined
  let loading: AbortController | undefined
  /** Counts navigations and renders, so that a late answer can tell it has been overtaken. */
  let visits = 0
  let renders = 0
  /** An answer was set aside for a navigation, whose page may be older than that answer. */
  let behind = false

  const usable = (payload: Payload): boolean => 'tree' in payload && payload.shell === shell

  function show(payload: Payload, onCommit: () => void): void {
    csrf = payload.csrf
    display.show({ payload, onCommit })
  }

  function leave(url: URL, replace: boolean | undefined): void {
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
    if (!isOurs(url) || redirects > MAX_REDIRECTS) return leave(url, options.replace)
    loading = new AbortController()
    display.setPending(true)
    const fetched = await fetchPage(url, build, { signal: loading.signal }).catch(() => undefined)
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
      return leave(url, options.replace)
    }
    const onCommit = (): void => {
      // Noted even if another visit has begun, since that one may end in a download.
      const from = shown
      shown = url
      if (coming === url) coming = undefined
      if (mine === visits) arrive(from, fetched.payload, options)
      catchUp()
    }
    // Before the commit, while the page being left still has its scroll position and title.
    if (!traversal) writeEntry(url, options.replace ?? url.href === location.href)
    coming = url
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

  /** Returns a test of whether the page is still the one of now, and is not being left. */
  function stillHere(): () => boolean {
    const page = shown
    return () => page === shown && !loading && !coming
  }

  /** Renders the page again if it may be out of date, once no navigation is under way. */
  function catchUp(overtaken = false): void {
    behind ||= overtaken
    if (!behind || loading || coming) return
    behind = false
    reload().catch(() => {})
  }

  async function reload(): Promise<void> {
    const here = stillHere()
    const mine = ++renders
    const fetched = await fetchPage(shown, build, {})
    if (mine !== renders) return
    if (!here()) return catchUp(true)
    if (fetched.redirect) return visit(fetched.redirect, { replace: true })
    // After a deploy the page stays as it is: reloading it would lose what has been typed.
    if (usable(fetched.payload)) update(fetched.payload)
  }

  async function callServer(id: string, args: unknown[]): Promise<unknown> {
    const here = stillHere()
    const since = visits
    const temporaryReferences = createTemporaryReferenceSet()
    const body = await encodeReply(args, { temporaryReferences })
    const headers: HeadersInit = csrf ? { 'x-csrf-token': csrf } : {}
    const fetched = await fetchPage(
      shown,
      build,
      { method: 'POST', headers, body },
      { id, temporaryReferences },
    )
    if (fetched.redirect) return since === visits ? visit(fetched.redirect) : catchUp(true)
    const { payload } = fetched
    if (!here()) {
      if (payload.announcement) announce(payload.announcement)
      catchUp(true)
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

  intercept((url) => void visit(url))
  watchHistory((position) => {
    const url = new URL(location.href)
    if (!samePage(url, shown) || coming) return void visit(url, { traversal: { position } })
    // Only the hash differs, and the browser has dealt with that.
    if (loading) visits++
    stopLoading()
    display.setPending(false)
    catchUp()
  })

  return {
    announce,
    reload,
    callServer,
    navigate: (to, options) => visit(new URL(withBase(to), location.href), options),
    refresh: () =>
      reload().catch((error: unknown) => {
        // A page that is gone or forbidden must say so. Any other failure may pass.
        if (error instanceof CallError && [401, 403, 404, 410].includes(error.status))
          location.reload()
      }),
    escape() {
      if (coming) leave(coming, false)
      return coming !== undefined
    },
  }
}
