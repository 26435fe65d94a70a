import type { ReactElement } from 'react'
import { type App, optionalExchange, runtimeOf } from '../../plugin/index.ts'

// React escapes quotes and angle brackets in text, so in its output these match only real tags.
const ROOT_RELATIVE = /(<[a-z][^<>]* (?:href|src)=")(?=\/(?!\/))/g
const IMAGE_PRELOAD = /<link rel="preload" as="image"[^>]*>/g

/**
 * The visitor chooses a request's `Host`, so links in mail use it only in development and tests.
 */
function originOf(app: App): string | undefined {
  if (app.server.public_url) return new URL(app.server.public_url).origin
  if (app.deployed) return undefined
  return optionalExchange()?.url.origin ?? `http://localhost:${app.server.port}`
}

export async function htmlOf(app: App, body: ReactElement | string): Promise<string> {
  if (typeof body === 'string') return body
  const markup = (await runtimeOf(app).renderMarkup(body)).replaceAll(IMAGE_PRELOAD, '')
  const origin = originOf(app)
  if (!origin && markup.search(ROOT_RELATIVE) >= 0)
    app.log.warn('A mail links to a path, which its reader cannot follow. Set server.public_url.')
  const linked = markup.replaceAll(ROOT_RELATIVE, (start) => start + (origin ?? ''))
  return linked.startsWith('<html')
    ? `<!DOCTYPE html>${linked}`
    : `<!DOCTYPE html><html><head><meta charset="utf-8"></head><body>${linked}</body></html>`
}

export async function textOf(html: string): Promise<string> {
  const { convert } = await import('html-to-text')
  const headings = [1, 2, 3, 4, 5, 6].map((level) => `h${level}`)
  return convert(html, {
    // Wrapping would break long links, and mail programs wrap to their own width.
    wordwrap: false,
    selectors: [
      { selector: 'a', options: { hideLinkHrefIfSameAsText: true, linkBrackets: ['<', '>'] } },
      { selector: 'img', format: 'skip' },
      { selector: 'title', format: 'skip' },
      // Mail is laid out in tables, whose cells would otherwise run together.
      { selector: 'td', format: 'block' },
      { selector: 'th', format: 'block' },
      ...headings.map((selector) => ({ selector, options: { uppercase: false } })),
    ],
  })
}
