// The part of the CSS cascade that decides what is hidden. Where that depends on the screen or on a
// complex selector, the content counts as shown, and so gets checked.
import { attribute, type Element, is, keyword, type Page, tokens } from './page.ts'

export interface Style {
  display?: string
  visibility?: string
}

interface Declaration {
  property: keyof Style
  value: string
  /** Importance, then specificity. Of two equal ranks, the later `order` wins. */
  rank: number
  order: number
  /** The tag, `#id` and `.class` parts that an element must have. */
  parts: string[]
}

const INLINE = 1e9
const IMPORTANT = 1e10
const PART = /[#.]?(?:[\w\u0080-\uFFFF-]|\\.)+/g
export const hides = (value: string | undefined): boolean =>
  value === 'none' || value === 'hidden' || value === 'collapse'

const withoutNoise = (css: string): string =>
  css.replace(
    /\/\*[^]*?(?:\*\/|$)|\\.|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?/g,
    (found) => (found.startsWith('\\') ? found : ''),
  )

function declarationsIn(css: string, rank: number): Omit<Declaration, 'order' | 'parts'>[] {
  const found = css.matchAll(/(?:^|;)\s*(display|visibility)\s*:\s*([\w-]+)([^;]*)/gi)
  return [...found].map(([, property, value, rest]) => ({
    property: property!.toLowerCase() as keyof Style,
    value: value!.toLowerCase(),
    rank: rank + (/important/i.test(rest!) ? IMPORTANT : 0),
  }))
}

/** Splits a selector list at its commas, except those in parentheses, as in `:not(a, b)`. */
function selectorsIn(list: string): string[] {
  let depth = 0
  const outer = list.replace(/\\.|[(),]/g, (mark) => {
    depth += mark === '(' ? 1 : mark === ')' ? -1 : 0
    return mark === ',' && depth === 0 ? '\n,\n' : mark
  })
  return outer.split('\n,\n')
}

/** Declarations by the rarest part of their selector. */
function readSheets(page: Page): Map<string, Map<string, Declaration>> {
  const index = new Map<string, Map<string, Declaration>>()
  let order = 0
  function add(selector: string, body: string, conditional: boolean): void {
    const subject = selector.split(/[\s>+~]/).at(-1)!
    const plain = /^(?:[#.\w\u0080-\uFFFF-]|\\.)*/.exec(subject)![0]
    const parts = (plain.match(PART) ?? []).map((part) =>
      /^[#.]/.test(part) ? part.replace(/\\(.)/g, '$1') : part.toLowerCase(),
    )
    const key = parts.find((part) => part.startsWith('#')) ?? parts.at(-1)
    if (!key || /::|:(before|after)/.test(subject)) return
    const specificity = (selector.match(PART) ?? [])
      .map((part): number => (part[0] === '#' ? 1e6 : part[0] === '.' ? 1e3 : 1))
      .reduce((sum, one) => sum + one)
    for (const declaration of declarationsIn(body, specificity)) {
      if (conditional || plain !== selector) {
        if (hides(declaration.value)) continue
        // An empty value overrides a rule that hides the element, but not the `hidden` attribute.
        declaration.value = ''
      }
      const rivals = index.get(key) ?? new Map<string, Declaration>()
      const slot = `${declaration.property} ${declaration.rank} ${parts.join('')}`
      index.set(key, rivals.set(slot, { ...declaration, order: order++, parts }))
    }
  }
  for (const sheet of page.elements) {
    if (!is(sheet, 'style')) continue
    const always = ['all', 'screen', ''].includes(keyword(sheet, 'media') ?? '')
    const open: { selectors: string[]; conditional: boolean; within: boolean }[] = []
    for (const [, text, brace] of withoutNoise(sheet.text).matchAll(/([^{}]*)([{}]|$)/g)) {
      const block = open.at(-1)
      if (block && /display|visibility/i.test(text!))
        for (const selector of block.selectors) add(selector.trim(), text!, block.conditional)
      if (brace === '}') open.pop()
      if (brace !== '{') continue
      const prelude = text!.slice(text!.lastIndexOf(';') + 1).trim()
      const conditional = block?.within ?? !always
      const layer = prelude.startsWith('@layer')
      const selectors = prelude.startsWith('@') ? (block?.selectors ?? []) : selectorsIn(prelude)
      open.push({
        selectors,
        conditional: conditional || (prelude.startsWith('@') && !layer),
        within: conditional || !layer,
      })
    }
  }
  return index
}

/** Finds an element's `display` and `visibility`, from `style` attributes and `<style>` sheets. */
export function styleReader(page: Page): (element: Element) => Style {
  const sheets = readSheets(page)
  return (element) => {
    const inline = attribute(element, 'style')
    if (!inline && sheets.size === 0) return {}
    const own = new Set(tokens(attribute(element, 'class')).map((name) => `.${name}`))
    own.add(element.tag).add(`#${attribute(element, 'id') ?? ''}`)
    const matching = [...own]
      .flatMap((part) => [...(sheets.get(part)?.values() ?? [])])
      .filter(({ parts }) => parts.every((part) => own.has(part)))
      .sort((a, b) => a.order - b.order)
    const cascade = [...matching, ...declarationsIn(withoutNoise(inline ?? ''), INLINE)]
    return Object.fromEntries(
      cascade.sort((a, b) => a.rank - b.rank).map(({ property, value }) => [property, value]),
    )
  }
}
