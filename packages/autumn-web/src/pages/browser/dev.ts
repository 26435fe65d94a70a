// Keeps a page in step with the files under `vite dev`. It asks the server what the page is now,
// rather than trusting one message to arrive, so no order of events leaves it stale.

declare global {
  /** Set once the page has hydrated. */
  var __autumnReload: (() => Promise<void>) | undefined
}

/** How many changes the server has seen: to any file, and to one that runs on the server. */
export interface Versions {
  any: number
  server: number
}

type Control = HTMLInputElement & HTMLSelectElement
const STORAGE_KEY = 'autumn:typed'
const script = document.querySelector<HTMLElement>('script[data-autumn-dev]')!
let seen = JSON.parse(script.dataset.autumnDev!) as Versions

const controls = (): Control[] => [
  ...document.querySelectorAll<Control>(
    'input:not([type=hidden],[type=password],[type=file]), textarea, select',
  ),
]

/** A page without React can only be reloaded, so what was typed is carried across. */
function reloadKeepingInput(): void {
  const edited = controls().filter((control) => 'typed' in control)
  const typed = edited.map((control) => [
    controls().indexOf(control),
    control.name,
    control.value,
    control.checked,
  ])
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(typed))
  location.reload()
}

addEventListener('input', (event) => Object.assign(event.target!, { typed: true }))
for (const [index, name, value, checked] of JSON.parse(
  sessionStorage.getItem(STORAGE_KEY) ?? '[]',
)) {
  const control = controls()[index]
  if (control?.name === name) Object.assign(control!, { value, checked, typed: true })
}
sessionStorage.removeItem(STORAGE_KEY)

let failure: { message: string; stack?: string | undefined } | undefined

function showOverlay(error?: typeof failure): void {
  failure = error
  for (const overlay of document.querySelectorAll('vite-error-overlay')) overlay.remove()
  const Overlay = customElements.get('vite-error-overlay')
  if (error && Overlay)
    document.body.append(new Overlay({ message: error.message, stack: error.stack ?? '' }))
}

async function update(serverChanged: boolean): Promise<void> {
  if (globalThis.__autumnReload) {
    if (!serverChanged) return
    return globalThis.__autumnReload().then(
      () => showOverlay(),
      (error: Error & { status?: number }) =>
        error.status! >= 500 ? showOverlay(error) : location.reload(),
    )
  }
  const response = await fetch(location.href)
  const broken =
    response.status >= 500 && response.headers.get('content-type') === 'application/problem+json'
  if (!broken) return reloadKeepingInput()
  const { detail, stack } = await response.json()
  showOverlay({ message: detail, stack })
}

let updating: Promise<void> = Promise.resolve()
import.meta.hot!.on('autumn:versions', (now: Versions) => {
  if (now.any === seen.any) return
  const serverChanged = now.server !== seen.server
  seen = now
  updating = updating.then(() => update(serverChanged)).catch(reportError)
})
// Both of these close the overlay, though the page may still be broken.
for (const event of ['vite:afterUpdate', 'rsc:update']) {
  import.meta.hot!.on(event, () => setTimeout(() => failure && showOverlay(failure)))
}
// A file may have changed between the render and this script.
import.meta.hot!.send('autumn:hello')
