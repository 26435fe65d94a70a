import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { SetupError } from '../../plugin/index.ts'
import { type Finding, snippetOf } from './finding.ts'

export const WCAG_TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']

/**
 * Loads the first of these packages that is installed, in a way that the bundler does not follow.
 */
export function requireTool<T>(...names: string[]): T {
  for (const from of [join(process.cwd(), 'package.json'), import.meta.url]) {
    const require = createRequire(from)
    for (const name of names) {
      try {
        require.resolve(name)
      } catch {
        continue
      }
      return require(name) as T
    }
  }
  throw new SetupError(
    `Checking in a browser needs ${names[0]}. Run: npm install -D @playwright/test @axe-core/playwright`,
  )
}

export function axeFor(page: Page): AxeBuilder {
  const axe = requireTool<typeof import('@axe-core/playwright')>('@axe-core/playwright')
  // Without legacy mode axe opens a second page, which only a page with frames needs.
  const builder = new axe.AxeBuilder({ page }).setLegacyMode(page.frames().length === 1)
  return builder.options({ resultTypes: ['violations'] })
}

export async function runAxe(axe: AxeBuilder): Promise<Finding[]> {
  const { violations } = await axe.analyze()
  return violations.flatMap(({ id, impact, help, helpUrl, tags, nodes }) => {
    const criterion = tags.map((tag) => /^wcag(\d)(\d)(\d+)$/.exec(tag)).find(Boolean)
    return nodes.map((node) => ({
      rule: id,
      severity: node.impact ?? impact ?? 'serious',
      message: `${help}.`,
      line: 0,
      column: 0,
      snippet: snippetOf(node.html),
      wcag: criterion?.slice(1).join('.') ?? '',
      fix: `${node.failureSummary?.replace(/:\n\s*/g, ': ').replace(/\n\s*/g, '; ') ?? help} (${helpUrl.split('?')[0]})`,
    }))
  })
}
