// The browser restores scroll before the page that belongs there has loaded, so it is noted here.

type Position = [x: number, y: number]
const STORAGE_KEY = 'autumn:scroll'
const KEPT = 100

function stored(): [string, Position][] {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]')
  } catch {
    return []
  }
}

const positions = new Map<string, Position>(stored())
const newKey = (): string => Math.random().toString(36).slice(2)

/** The current entry's key. One that a `#link` made has none yet. */
function entryKey(): string {
  if (!history.state?.autumn) history.replaceState({ ...history.state, autumn: newKey() }, '')
  return history.state.autumn
}

let current = entryKey()
const note = (): void => void positions.set(current, [scrollX, scrollY])

export function writeEntry(url: URL, replace: boolean): void {
  note()
  current = newKey()
  history[replace ? 'replaceState' : 'pushState']({ autumn: current }, '', url)
}

/** @param listener gets the position that the entry was left at */
export function watchHistory(listener: (position: Position | undefined) => void): void {
  addEventListener('scroll', note, { passive: true })
  addEventListener('click', note, { capture: true })
  addEventListener('popstate', () => listener(positions.get((current = entryKey()))))
  addEventListener('pagehide', () => {
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...positions].slice(-KEPT)))
    } catch {
      // Storage can be forbidden or full; only the positions are lost.
    }
  })
}
