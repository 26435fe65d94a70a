// The entry of Vite's `client` environment. Only pages with a client component load it.
import { createFromReadableStream, setServerCallback } from '@vitejs/plugin-rsc/browser'
import {
  type ReactNode,
  startTransition,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react'
import { hydrateRoot } from 'react-dom/client'
import { digestOf, thrownOnServer } from '../render/failure.ts'
import { PageContext } from '../render/page-context.ts'
import { completePayload, type Payload } from '../render/payload.ts'
import { provideBoundaryModule } from '../render/react-internals/references.ts'
import { BoundaryContext, RouteBoundary } from './boundary.tsx'
import { inlineFlight } from './inline-flight.ts'
import { createRouter, type Display, type Screen } from './router.ts'

provideBoundaryModule(RouteBoundary)

async function start(): Promise<void> {
  const first = await completePayload(createFromReadableStream<Payload>(inlineFlight()))
  let mounted: Display | undefined
  let early: Screen | undefined
  const router = createRouter(first, {
    show: (screen) => (mounted ? mounted.show(screen) : void (early = screen)),
    setPending: (pending) => mounted?.setPending(pending),
  })
  setServerCallback(router.callServer)

  function Root(): ReactNode {
    const [screen, setScreen] = useState<Screen>({ payload: first })
    const [pending, setPending] = useState(false)
    const { payload } = screen
    useLayoutEffect(() => screen.onCommit?.(), [screen])
    useEffect(() => {
      mounted = {
        setPending,
        show: (next) =>
          startTransition(() => {
            setScreen(next)
            setPending(false)
          }),
      }
      if (early) mounted.show(early)
      document.documentElement.dataset.hydrated = ''
      if (import.meta.env.DEV) globalThis.__autumnReload = router.reload
    }, [])
    const page = useMemo(() => {
      const submission = payload === first ? globalThis.__autumnSubmission : undefined
      return { url: payload.url, csrf: payload.csrf, pending, router, submission }
    }, [payload, pending])
    const boundary = useMemo(() => ({ payload, showErrorPage: router.showErrorPage }), [payload])
    useEffect(() => {
      if (!import.meta.hot || payload.errorPageDepth === undefined) return
      // The client component that failed is no longer mounted, so Fast Refresh cannot retry it.
      const retry = (): void => void router.refresh()
      import.meta.hot.on('vite:afterUpdate', retry)
      return () => import.meta.hot!.off('vite:afterUpdate', retry)
    }, [payload])
    return (
      <BoundaryContext value={boundary}>
        <RouteBoundary depth={0} isRoot>
          <PageContext value={page}>{payload.tree}</PageContext>
        </RouteBoundary>
      </BoundaryContext>
    )
  }

  startTransition(() => {
    hydrateRoot(document, <Root />, {
      formState: first.formState,
      // Here rather than in the route's boundary, so that an app's own cannot swallow a redirect.
      onCaughtError(error, { componentStack }) {
        const thrown = thrownOnServer(error)
        if (thrown?.redirect !== undefined) router.followRedirect(thrown.redirect)
        else if (!thrown || thrown.status >= 500) console.error(error, componentStack)
      },
      // A server component's error is thrown again when React retries it, and is handled then.
      onRecoverableError: (error) => void (digestOf(error) || reportError(error)),
    })
  })
}

void start()
