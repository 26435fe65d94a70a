import { attribute, type Element, is, keyword, type Page } from './page.ts'
import { inputType, roleOf, setOf } from './roles.ts'
import { hides, styleReader } from './styles.ts'

/** Their content is never text on the page. */
export const UNRENDERED = setOf(`base datalist desc head link meta metadata noembed noframes
  noscript rp script style template title`)

/** A page as assistive technology gets it. The lists go by an element's `index`. */
export interface AccessibilityTree extends Page {
  roles: (string | undefined)[]
  /** On the screen, so within the keyboard's reach. */
  rendered: boolean[]
  /** Rendered, and not hidden with `aria-hidden`. */
  exposed: boolean[]
}

function hiddenByDefault(element: Element): boolean {
  if (element.foreign) return attribute(element, 'display') === 'none'
  const has = (name: string): boolean => attribute(element, name) !== undefined
  return has('hidden') || ((element.tag === 'dialog' || has('popover')) && !has('open'))
}

/** Whether the element is hidden whatever its styles say, by its own markup or by its parent's. */
function excluded(element: Element): boolean {
  const { parent, tag } = element
  if (UNRENDERED.has(tag) || inputType(element) === 'hidden') return true
  if (attribute(element, 'inert') !== undefined) return true
  if (parent?.tag === 'details') return tag !== 'summary' && attribute(parent, 'open') === undefined
  return parent?.tag === 'video' || parent?.tag === 'audio'
}

export function accessibilityTree(page: Page): AccessibilityTree {
  const styleOf = styleReader(page)
  const displayed: boolean[] = []
  const visible: boolean[] = []
  const silenced: boolean[] = []
  const usedMaps = new Set<string>()
  const maps: (Element | undefined)[] = []
  for (const element of page.elements) {
    const up = element.parent?.index ?? -1
    const { display, visibility } = styleOf(element)
    const gone = excluded(element) || (display ? hides(display) : hiddenByDefault(element))
    displayed.push((displayed[up] ?? true) && !gone)
    const inherits = !visibility || visibility === 'inherit' || visibility === 'unset'
    visible.push(inherits ? (visible[up] ?? true) : !hides(visibility))
    silenced.push((silenced[up] ?? false) || keyword(element, 'aria-hidden') === 'true')
    maps.push(is(element, 'map') ? element : maps[up])
    if (element.tag === 'img' && displayed.at(-1)) usedMaps.add(attribute(element, 'usemap') ?? '')
  }
  // An <area> exists only as a part of an image that uses its map.
  const used = (map: Element | undefined): boolean =>
    map !== undefined && ['name', 'id'].some((name) => usedMaps.has(`#${attribute(map, name)}`))
  const rendered = page.elements.map(
    ({ tag, index }) =>
      displayed[index]! && visible[index]! && (tag !== 'area' || used(maps[index])),
  )
  const exposed = rendered.map((shown, index) => shown && !silenced[index])
  return { ...page, roles: page.elements.map(roleOf), rendered, exposed }
}
