// The forms of a page, as the HTML standard has a browser see them.
import {
  ancestors,
  attribute,
  descendants,
  type Element,
  has,
  parsePage,
  textOf,
  tidy,
} from './tree.ts'

export interface Choice {
  label: string
  value: string
  disabled: boolean
}

export interface Control {
  element: Element
  /** An input's type, `select`, `textarea`, or `submit` for any submit button. */
  type: string
  name: string
  label: string
  /** The legend of its fieldset. */
  group: string
  disabled: boolean
  /** What a box, a radio button or a button sends when chosen. */
  value: string
  choices: Choice[]
  /** What it sends as it stands. */
  current: (string | Blob)[]
}

export interface Form {
  element: Element
  label: string
  controls: Control[]
}

const isControl = ({ tagName }: Element): boolean =>
  /^(input|select|textarea|button)$/.test(tagName)
const wordsOf = (element: Element): string =>
  tidy(textOf(element, (inner) => isControl(inner) || attribute(inner, 'aria-hidden') === 'true'))

function typeOf(element: Element): string {
  const type = attribute(element, 'type')?.toLowerCase()
  if (element.tagName === 'button') return type === 'button' || type === 'reset' ? type : 'submit'
  return element.tagName === 'input' ? (type ?? 'text') : element.tagName
}

function selectState(element: Element): Pick<Control, 'choices' | 'current'> {
  const options = [...descendants(element)].filter(({ tagName }) => tagName === 'option')
  const choices = options.map((option) => ({
    label: attribute(option, 'label') || wordsOf(option),
    value: attribute(option, 'value') ?? wordsOf(option),
    disabled: has(option, 'disabled') || has(option.parentNode as Element, 'disabled'),
  }))
  let chosen = choices.filter((_, index) => has(options[index]!, 'selected'))
  if (!has(element, 'multiple'))
    chosen = chosen.length > 0 ? chosen.slice(-1) : choices.filter((c) => !c.disabled).slice(0, 1)
  return { choices, current: chosen.filter((c) => !c.disabled).map(({ value }) => value) }
}

function stateOf(element: Element, type: string): Pick<Control, 'value' | 'choices' | 'current'> {
  const tickable = type === 'checkbox' || type === 'radio'
  const value = attribute(element, 'value') ?? (tickable ? 'on' : '')
  if (type === 'select') return { value, ...selectState(element) }
  const sends = (...current: Control['current']) => ({ value, choices: [], current })
  if (tickable) return has(element, 'checked') ? sends(value) : sends()
  if (type === 'file') return sends(new File([], ''))
  if (/^(submit|image|button|reset)$/.test(type)) return sends()
  return sends(type === 'textarea' ? textOf(element) : value)
}

export function formsOf(html: string): Form[] {
  const all = [...descendants(parsePage(html))]
  const byId = new Map(all.toReversed().map((element) => [attribute(element, 'id'), element]))
  const labels = new Map<Element | undefined, string>()
  for (const label of all.filter(({ tagName }) => tagName === 'label')) {
    const target = has(label, 'for')
      ? byId.get(attribute(label, 'for'))
      : [...descendants(label)].find((inner) => isControl(inner) && typeOf(inner) !== 'hidden')
    labels.set(target, tidy(`${labels.get(target) ?? ''} ${wordsOf(label)}`))
  }

  function labelOf(element: Element): string {
    const ids = attribute(element, 'aria-labelledby')?.split(/\s+/) ?? []
    const legend = element.childNodes.find(({ nodeName }) => nodeName === 'legend')
    const candidates = [
      ids.map((id) => (byId.has(id) ? wordsOf(byId.get(id)!) : '')).join(' '),
      attribute(element, 'aria-label'),
      labels.get(element),
      legend && wordsOf(legend as Element),
      element.tagName === 'button' ? wordsOf(element) : '',
      typeOf(element) === 'submit' ? (attribute(element, 'value') ?? 'Submit') : '',
      attribute(element, 'alt'),
      attribute(element, 'title'),
    ]
    return candidates.map((text) => tidy(text ?? '')).find(Boolean) ?? ''
  }

  const forms = new Map<Element | undefined, Form>()
  for (const element of all.filter(({ tagName }) => tagName === 'form'))
    forms.set(element, { element, label: labelOf(element), controls: [] })
  for (const element of all.filter(isControl)) {
    const above = [...ancestors(element)]
    const fieldsets = above.filter(({ tagName }) => tagName === 'fieldset')
    const owner = has(element, 'form')
      ? byId.get(attribute(element, 'form'))
      : above.find(({ tagName }) => tagName === 'form')
    const type = typeOf(element)
    forms.get(owner)?.controls.push({
      element,
      type: type === 'image' ? 'submit' : type,
      name: attribute(element, 'name') ?? '',
      label: type === 'hidden' ? '' : labelOf(element),
      group: fieldsets[0] ? labelOf(fieldsets[0]) : '',
      disabled: [element, ...fieldsets].some((each) => has(each, 'disabled')),
      ...stateOf(element, type),
    })
  }
  return [...forms.values()]
}
