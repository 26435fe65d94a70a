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
import { PageContext } from '../render/page-context.ts'
import { opened, type Payload } from '../render/payload.ts'
import { Boundary } from './boundary.tsx'
import { inlineFlight } from './inline-flight.ts'
import { createRouter, type Display, type Screen } from './router.ts'

async function start(): Promise<void> {
  const first = opened(await createFromReadableStream<Payload>(inlineFlight()))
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
    return (
      <Boundary payload={payload} escape={router.escape}>
        <PageContext value={page}>{payload.tree}</PageContext>
      </Boundary>
    )
  }

  startTransition(() => void hydrateRoot(document, <Root />, { formState: first.formState }))
}

void start()
