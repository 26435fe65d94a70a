// The accessibility checker beside axe-core in Chromium, and its growth with a page's size.
// Usage: node e2e/bench/checker.ts [kilobytes, default 1000]
import { AxeBuilder } from '@axe-core/playwright'
import { chromium } from '@playwright/test'
import { checkA11y } from 'autumn-web/a11y'
import { findChromium } from '../../scripts/tools.ts'

const BYTES = Number(process.argv[2] ?? 1000) * 1000
// The rules that both have. axe-core checks references under other names.
const RULES = `html-has-lang html-lang-valid document-title meta-viewport bypass landmark-one-main
  heading-order image-alt input-image-alt label button-name link-name frame-title empty-heading
  duplicate-id-aria`.split(/\s+/)

const SHAPES: Record<string, (at: number) => string> = {
  articles: (at) =>
    `<article class="card"><h2><a href="/posts/${at}">Post ${at}</a></h2><img src="data:," alt="Cover">` +
    `<p>${'Some words of <em>ordinary</em> text. '.repeat(8)}</p><label for="c${at}">Comment</label>` +
    `<input id="c${at}"><button>Send</button></article>\n`,
  'nested divs': () => '<div>',
  'nested tables': () => '<table><tr><td>',
  'nested names': () => '<div role="button" aria-labelledby="main"><label>',
  'a finding each': () => '<img>',
}

function pageOf(shape: string, bytes: number): string {
  let html =
    '<!doctype html><html lang="en"><title>Bench</title><a href="#main">Skip</a><main id="main">'
  for (let at = 0; html.length < bytes; at++) html += SHAPES[shape]!(at)
  return html
}

async function time(run: () => Promise<unknown>, rounds: number = 5): Promise<number> {
  const times: number[] = []
  for (let round = 0; round < rounds; round++) {
    const start = performance.now()
    await run()
    times.push(performance.now() - start)
  }
  return times.toSorted((a, b) => a - b)[rounds >> 1]!
}

function timeChecker(shape: string, bytes: number): Promise<number> {
  const html = pageOf(shape, bytes)
  return time(() => checkA11y({ html }))
}

console.log(`Median of 5 for ${BYTES / 1000} kB, and for four times as much (linear is 4.0):`)
for (const shape of Object.keys(SHAPES)) {
  const [one, four] = [await timeChecker(shape, BYTES), await timeChecker(shape, 4 * BYTES)]
  console.log(
    `  ${shape.padEnd(16)} ${one.toFixed(0).padStart(5)} ms   ${(four / one).toFixed(1)}x`,
  )
}

// A smaller page keeps the wait for axe-core short.
const size = BYTES / 10
const browser = await chromium.launch({ executablePath: findChromium() })
try {
  const page = await (await browser.newContext()).newPage()
  await page.setContent(pageOf('articles', size))
  const builder = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
  const axe = await time(() => builder.withRules(RULES).analyze(), 3)
  const own = await timeChecker('articles', size)
  console.log(
    `${size / 1000} kB of articles, the same rules, with the page already in the browser:`,
  )
  console.log(
    `  checker ${own.toFixed(1)} ms, axe-core ${axe.toFixed(0)} ms: ${(axe / own).toFixed(0)}x`,
  )
} finally {
  await browser.close()
}
