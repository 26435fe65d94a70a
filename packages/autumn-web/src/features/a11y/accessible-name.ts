// The accessible name computation, reduced to the question that the rules ask: is there a name?
// Each subtree's sources of text are counted once, so a label that a thousand controls share, or a
// thousand nested headings, cost no more than any other markup.
import { attribute, contains, type Element, hasText, is, tokens } from './page.ts'
import { CONTROLS, inputType, setOf } from './roles.ts'
import { type AccessibilityTree, UNRENDERED } from './accessibility-tree.ts'

const NAMED_BY_CONTENT = setOf(`button checkbox heading link menuitemcheckbox menuitemradio radio
  switch`)
const LABELABLE = setOf('button input meter output progress select textarea')
const WITHOUT_PLACEHOLDER = setOf(`button checkbox color date datetime-local file image month radio
  range reset submit time week`)

/** Whether the element's attributes name it. */
function namesItself(element: Element, role: string | undefined): boolean {
  const has = (name: string): boolean => hasText(attribute(element, name))
  if (has('aria-label')) return true
  if (role === 'none') return false
  if (has('title')) return true
  const type = inputType(element)
  if (type === 'image' || element.tag === 'img' || element.tag === 'area') return has('alt')
  if (type === 'submit' || type === 'reset')
    return has('value') || attribute(element, 'value') === undefined
  if (type === 'button') return has('value')
  return (type ? !WITHOUT_PLACEHOLDER.has(type) : element.tag === 'textarea') && has('placeholder')
}

/** The `<label>` elements of each control. */
function labelsOf({ elements, ids }: AccessibilityTree): Map<Element, Element[]> {
  const labels = new Map<Element, Element[]>()
  let nextControl: Element | undefined
  for (const element of elements.toReversed()) {
    if (LABELABLE.has(element.tag) && inputType(element) !== 'hidden') nextControl = element
    if (!is(element, 'label')) continue
    const id = attribute(element, 'for')
    const wrapped = nextControl && contains(element, nextControl) ? nextControl : undefined
    const control = id === undefined ? wrapped : ids.get(id)?.[0]
    if (control && LABELABLE.has(control.tag) && !labels.get(control)?.push(element))
      labels.set(control, [element])
  }
  return labels
}

export function nameFinder(tree: AccessibilityTree): (element: Element) => boolean {
  const { elements, ids, roles, exposed } = tree
  const own = elements.map((element) => namesItself(element, roles[element.index]))
  for (const { tag, foreign, text, parent } of elements)
    if (foreign && tag === 'title' && hasText(text)) own[parent!.index] = true

  function count(
    includes: (index: number) => boolean,
    named?: (at: Element) => boolean,
  ): Int32Array {
    const counts = new Int32Array(elements.length)
    for (let index = elements.length - 1; index > 0; index--) {
      const element = elements[index]!
      const { tag, text } = element
      if (UNRENDERED.has(tag)) continue
      // A field within a name adds its value.
      const value = roles[index] === 'textbox' && !WITHOUT_PLACEHOLDER.has(inputType(element) ?? '')
      const speaks =
        own[index] ||
        (tag !== 'iframe' && hasText(text)) ||
        (value && hasText(attribute(element, 'value'))) ||
        named?.(element)
      if (speaks && includes(index)) counts[index]!++
      counts[element.parent!.index]! += counts[index]!
    }
    return counts
  }

  const shown = count((index) => exposed[index]!)
  const all = count(() => true)
  // `aria-labelledby` includes hidden text only if its target is hidden too, and is not followed
  // twice.
  const byReference = (element: Element): boolean =>
    tokens(attribute(element, 'aria-labelledby')).some((id) => {
      const target = ids.get(id)?.[0]
      return target !== undefined && (exposed[target.index] ? shown : all)[target.index]! > 0
    })
  const content = count((index) => exposed[index]!, byReference)
  const labels = labelsOf(tree)

  return (element) => {
    const { index, tag } = element
    if (own[index] || byReference(element)) return true
    const names = (label: Element): boolean =>
      content[label.index]! > (contains(label, element) ? content[index]! : 0)
    if (labels.get(element)?.some(names)) return true
    const field = CONTROLS.has(tag) && tag !== 'button'
    return !field && NAMED_BY_CONTENT.has(roles[index]!) && content[index]! > 0
  }
}
