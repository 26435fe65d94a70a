import * as fc from 'fast-check'
import { expect, test } from './test.ts'

const text = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 4 }),
  fc.constantFrom('', '$L1', '<&">', '</script>'),
)
const KINDS = [
  'div',
  'fragment',
  'plain',
  'memo',
  'lazy',
  'forward',
  'async',
  'use',
  'id',
  'list',
  'set',
  'title',
  'client',
]
const { node } = fc.letrec((tie) => ({
  node: fc.oneof({ maxDepth: 4 }, fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)), {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constantFrom(...KINDS),
      text,
      children: fc.array(tie('node'), { maxLength: 3 }),
    }),
  }),
}))

test('one pass, two passes and React alone give the same HTML', async ({ app, mode }) => {
  async function render(tree: string, by: string) {
    const response = await fetch(`${app.url}/tree?${new URLSearchParams({ tree, by })}`)
    const html = await response.text()
    expect(response.status, html).toBe(200)
    const article = /<article>.*<\/article>/s.exec(html)![0]
    const ids = article.match(/<b id="[^"]+"/g) ?? []
    expect(new Set(ids).size).toBe(ids.length)
    // Where React separates adjacent texts with a comment depends on what was still loading.
    const content = article.replaceAll(/<b id="[^"]+"/g, '<b').replaceAll('<!-- -->', '')
    return {
      content,
      titles: html
        .slice(0, html.indexOf('</head>'))
        .match(/<title>.*?<\/title>/gs)
        ?.toSorted(),
    }
  }
  const trees = node.map((tree) => JSON.stringify(tree)).filter((tree) => tree.length < 3000)
  await fc.assert(
    fc.asyncProperty(trees, async (tree) => {
      const expected = await render(tree, 'react')
      expect(await render(tree, 'one pass')).toEqual(expected)
      expect(await render(tree, 'two passes')).toEqual(expected)
    }),
    { seed: 1, numRuns: mode === 'dev' ? 25 : 200 },
  )
})
