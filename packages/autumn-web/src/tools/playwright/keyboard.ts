import type { Page } from '@playwright/test'
import { focusProbe, type Stop } from './focus-probe.ts'

const MAX_PRESSES = 2000

type Press = (key: string) => Promise<Stop | null>

/** Tabs from the first stop until focus leaves the page. Escape may be needed to leave a widget. */
async function walk(press: Press, first: Stop, problems: Set<string>): Promise<boolean> {
  const seen = new Set<number>()
  const escaped = new Set<number>()
  let previous: Stop | undefined
  let stop: Stop | null = first
  for (let presses = 0; stop && presses < MAX_PRESSES; presses++) {
    if (!seen.has(stop.key)) {
      if (!stop.hasIndicator) problems.add(`Nothing shows that this has focus: ${stop.markup}`)
      seen.add(stop.key)
    } else if (!stop.composite || stop.key !== previous?.key) {
      if (stop.key === first.key && seen.size > 1) return true
      if (escaped.has(stop.key)) break
      escaped.add(stop.key)
      await press('Escape')
    }
    previous = stop
    stop = await press('Tab')
  }
  if (stop) problems.add(`Neither Tab nor Escape leads away from: ${stop.markup}`)
  return !stop
}

/**
 * Tabs through the page. The skip link must come first, show itself and work, every control must
 * be reached and show its focus, and nothing may trap the keyboard.
 *
 * @example await expectKeyboardAccessible(page)
 */
export async function expectKeyboardAccessible(page: Page): Promise<void> {
  const url = page.url()
  const problems = new Set<string>()
  const probe = await page.evaluateHandle(focusProbe)
  const press: Press = async (key) => {
    await page.keyboard.press(key)
    return probe.evaluate((focus) => focus.stop())
  }

  const first = await press('Tab')
  if (!first?.skipsToMain)
    problems.add(
      `The first Tab must reach a skip link to <main>, but reached ${first?.markup ?? 'nothing'}`,
    )
  else if (!first.inView) problems.add(`The skip link stays hidden with focus: ${first.markup}`)

  // A skip link needs no other focus indicator, since it appears only when it has focus.
  const start = first?.skipsToMain ? { ...first, hasIndicator: true } : first
  if (!start || (await walk(press, start, problems))) {
    for (const markup of await probe.evaluate((focus) => focus.missed()))
      problems.add(`Tab never reaches: ${markup}`)
  }

  if (first?.skipsToMain && problems.size === 0) {
    await probe.evaluate((focus) => focus.rewind())
    await press('Tab')
    await page.keyboard.press('Enter')
    const next = await press('Tab')
    // With nothing left to focus, Tab starts again at the skip link.
    if (next?.beforeMain && next.key !== first.key)
      problems.add(`After the skip link, Tab must go on from <main>, but reached ${next.markup}`)
    await page.evaluate((address) => history.replaceState(history.state, '', address), url)
  }
  await probe.dispose()
  if (problems.size > 0)
    throw new Error(
      `${url} fails the keyboard checklist:\n${[...problems].map((line) => `  ${line}`).join('\n')}`,
    )
}
