// Each run tries other trees. A failure prints its seed and path: to replay it, set TREE_SEED and
// TREE_PATH to those. TREE_RUNS sets how many trees are tried.
import type { Page } from '@playwright/test'
import * as fc from 'fast-check'
import { hydrated, watchErrors } from '../support/browser.ts'
import { CLIENT_KINDS, holds, type Node, treePairs, trees } from './random-trees.ts'
import { expect, test } from './test.ts'

const { TREE_SEED, TREE_PATH, TREE_RUNS } = process.env
const runs = (count: number) => ({
  numRuns: Number(TREE_RUNS ?? count),
  seed: TREE_SEED ? Number(TREE_SEED) : undefined,
  path: TREE_PATH,
  includeErrorInReport: true,
  // Shrinking must end before the test's own limit, or the seed would not be printed.
  interruptAfterTimeLimit: 140_000,
})

const address = (tree: Node, query: Record<string, string>) =>
  `/tree?${new URLSearchParams({ ...query, tree: JSON.stringify(tree) })}`

const branch = (kind: string, key: string | null, ...children: Node[]) => ({
  kind,
  key,
  text: '',
  children,
})
const returnsKey1 = branch('plain', null, branch('stateful', '1'))
const siblings = [returnsKey1, returnsKey1, branch('stateful', '1')]
const UNKEYED_SIBLINGS = [siblings, siblings.toReversed()].map((each) =>
  branch('div', null, ...each),
)

test('one pass, two passes and React alone give the same HTML', async ({ app, mode }) => {
  async function render(tree: Node, by: string) {
    const url = app.url + address(tree, { by, _whole: '1' })
    const response = await fetch(url, { headers: { accept: 'text/html' } })
    const html = await response.text()
    expect(response.status, html).toBe(holds(tree, 'error') ? 500 : 200)
    const main = /<article.*<\/article>|<h1>.*?<\/h1>/s.exec(html)![0]
    const ids = main.match(/<b id="[^"]+"/g) ?? []
    expect(new Set(ids).size).toBe(ids.length)
    const head = html.slice(0, html.indexOf('</head>'))
    const [, runner, passes] = /<data value="(\w+)" data-passes="(\w+)"/.exec(html) ?? []
    return {
      path: { runner, passes, hydrates: html.includes('self.__autumn||=') },
      page: {
        // Where React separates adjacent texts with a comment depends on what was still loading.
        main: main.replaceAll(/ (id|for|vt-name)="[^"]+"/g, ' $1').replaceAll('<!-- -->', ''),
        titles: head.match(/<title>.*?<\/title>/gs)?.toSorted(),
      },
    }
  }

  async function check(tree: Node) {
    const react = await render(tree, 'react')
    const walked = await render(tree, 'walk')
    const hinted = await render(tree, 'two passes')
    expect(walked.page).toEqual(react.page)
    expect(hinted.page).toEqual(react.page)
    if (holds(tree, 'error')) return

    expect(react.path).toEqual({ runner: 'flight', passes: 'two', hydrates: true })
    if (mode === 'untested-react')
      return expect(walked.path).toMatchObject({ runner: 'flight', passes: 'two' })
    const hydrates = holds(tree, ...CLIENT_KINDS)
    // In development, a stylesheet brings a client component of plugin-rsc's.
    const two = mode === 'dev' || hydrates || holds(tree, 'suspense', 'hidden', 'transition')
    expect(walked.path).toEqual({ runner: 'walk', passes: two ? 'two' : 'one', hydrates })
    expect(hinted.path).toEqual({ runner: 'walk', passes: 'two', hydrates })
  }
  await fc.assert(fc.asyncProperty(trees, check), runs(mode === 'build' ? 300 : 40))
})

/** The visible elements and text once nothing is loading, or the heading of the error page. */
async function settled(page: Page, step: string) {
  const found = await page.waitForFunction((wanted) => {
    const article = document.querySelector(`article[data-step=${wanted}]`)
    if (!article) return document.querySelector('h1')?.textContent
    if ([...article.querySelectorAll('[data-pending]')].some((each) => each.checkVisibility()))
      return undefined
    const outline = (node): string => {
      if (node.nodeType === node.TEXT_NODE) return node.data
      if (!node.checkVisibility?.()) return ''
      return `<${node.localName}>${[...node.childNodes].map(outline).join('')}</>`
    }
    return outline(article)
  }, step)
  return found.jsonValue()
}

test('they hydrate alike, and a navigation keeps the same client state', async ({
  context,
  mode,
}) => {
  const page = await context.newPage()
  const errors = watchErrors(page)
  async function visit([first, second]: Node[], by: string) {
    await page.goto(address(first, { by, step: 'a' }))
    if (!holds(first, 'error')) await hydrated(page)
    const seen = [await settled(page, 'a')]
    if (!seen[0].startsWith('<article>')) return seen
    await hydrated(page)
    const runner = by === 'react' || mode === 'untested-react' ? 'flight' : 'walk'
    await expect(page.locator('data')).toHaveAttribute('value', runner)
    await page.evaluate(
      (href) =>
        document.body.appendChild(Object.assign(document.createElement('a'), { href })).click(),
      address(second, { by, step: 'b' }),
    )
    return [...seen, await settled(page, 'b')]
  }

  async function check(pair: Node[]) {
    errors.length = 0
    expect(await visit(pair, 'walk')).toEqual(await visit(pair, 'react'))
    if (!holds(pair[0], 'error')) expect(errors).toEqual([])
  }
  await fc.assert(fc.asyncProperty(treePairs, check), {
    ...runs({ dev: 3, build: 12, 'untested-react': 3 }[mode]),
    examples: TREE_PATH ? [] : [[UNKEYED_SIBLINGS]],
  })
})
