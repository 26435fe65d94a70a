import { attribute, type Element, is, keyword, tokens } from './page.ts'

export const setOf = (words: string): ReadonlySet<string> => new Set(tokens(words))

const ROLES = setOf(`alert alertdialog application article banner blockquote button caption cell
  checkbox code columnheader combobox comment complementary contentinfo definition deletion dialog
  directory document emphasis feed figure form generic graphics-document graphics-object
  graphics-symbol grid gridcell group heading img insertion link list listbox listitem log main mark
  marquee math menu menubar menuitem menuitemcheckbox menuitemradio meter navigation none note
  option paragraph progressbar radio radiogroup region row rowgroup rowheader scrollbar search
  searchbox separator slider spinbutton status strong subscript suggestion superscript switch tab
  table tablist tabpanel term textbox time timer toolbar tooltip tree treegrid treeitem`)

/** Synonyms, and the roles that are kinds of link. */
const ALIASES = new Map([
  ['presentation', 'none'],
  ['image', 'img'],
  ...['backlink', 'biblioref', 'glossref', 'noteref'].map(
    (kind) => [`doc-${kind}`, 'link'] as const,
  ),
])

const GLOBAL = setOf(`aria-atomic aria-braillelabel aria-brailleroledescription aria-busy
  aria-controls aria-current aria-describedby aria-description aria-details aria-dropeffect
  aria-flowto aria-grabbed aria-keyshortcuts aria-label aria-labelledby aria-live aria-owns
  aria-relevant aria-roledescription`)

const BUTTON_TYPES = setOf('button image reset submit')
export const CONTROLS = setOf('button input select textarea')

export const inputType = (element: Element): string | undefined =>
  is(element, 'input') ? (attribute(element, 'type')?.toLowerCase() ?? 'text') : undefined

const isLink = (element: Element): boolean =>
  (element.tag === 'a' || element.tag === 'area') && attribute(element, 'href') !== undefined

/** Its `tabindex`, given or implied. `undefined` when it cannot take focus. */
export function tabIndexOf(element: Element): number | undefined {
  const control = CONTROLS.has(element.tag)
  if (control && attribute(element, 'disabled') !== undefined) return undefined
  const given = Number.parseInt(attribute(element, 'tabindex') ?? '')
  if (!Number.isNaN(given)) return given
  const player =
    ['audio', 'video'].includes(element.tag) && attribute(element, 'controls') !== undefined
  const editable = (keyword(element, 'contenteditable') ?? 'false') !== 'false'
  const native = control || isLink(element) || element.tag === 'summary' || element.tag === 'iframe'
  return native || player || editable ? 0 : undefined
}

function implicitRole(element: Element): string | undefined {
  if (isLink(element)) return 'link'
  if (element.foreign) return undefined
  const { tag } = element
  if (tag === 'img') return attribute(element, 'alt') === '' ? 'none' : 'img'
  if (tag === 'button' || tag === 'main') return tag
  // The rules treat all native fields alike, also those with no role in ARIA, such as a date.
  if (tag === 'select' || tag === 'textarea') return 'textbox'
  if (tag === 'input') return BUTTON_TYPES.has(inputType(element)!) ? 'button' : 'textbox'
  if (/^h[1-6]$/.test(tag)) return 'heading'
}

export function explicitRole(element: Element): string | undefined {
  return tokens(keyword(element, 'role'))
    .map((role) => ALIASES.get(role) ?? role)
    .find((role) => ROLES.has(role) || role.startsWith('doc-'))
}

/** The role that assistive technology is told, as far as the rules tell roles apart. */
export function roleOf(element: Element): string | undefined {
  const explicit = explicitRole(element)
  // Browsers ignore role="none" on anything that takes focus or has a global ARIA attribute.
  const ignored =
    explicit === 'none' &&
    (tabIndexOf(element) !== undefined || element.attributes.some(({ name }) => GLOBAL.has(name)))
  return explicit && !ignored ? explicit : implicitRole(element)
}
