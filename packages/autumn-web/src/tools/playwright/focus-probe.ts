export interface Stop {
  /** Tells elements apart. */
  key: number
  markup: string
  /** It is on the screen, and nothing covers it. */
  inView: boolean
  /** It has a focus indicator: it, or an element next to it, looks different than without focus. */
  hasIndicator: boolean
  skipsToMain: boolean
  /** It comes before the main landmark. */
  beforeMain: boolean
  /** It has tab stops inside that a script cannot see, as a frame or a date field has. */
  composite: boolean
}

export interface FocusProbe {
  /** Makes the next Tab start from the top of the page. */
  rewind(): void
  /** What has focus, or null once focus has left the page. */
  stop(): Stop | null
  /** The controls that have never had focus. */
  missed(): string[]
}

/** Runs in the page, so it can use nothing from outside itself. */
export function focusProbe(): FocusProbe {
  const CONTROLS = `a[href], button, input, select, textarea, summary, [role=button], [role=link]`
  // Arrow keys, not Tab, move among the parts of these.
  const WIDGETS = `[type=radio], [role=toolbar] *, [role=menubar] *, [role=menu] *, [role=tablist] *,
    [role=grid] *, [role=tree] *, [role=radiogroup] *, [role=listbox] *`
  const visited: Element[] = []
  const main = document.querySelector('main, [role=main]')
  const markup = (element: Element): string =>
    element.outerHTML
      .replace(/<style[^]*?<\/style>/g, '')
      .replace(/\s+/g, ' ')
      .slice(0, 160)

  function paint(element: Element, pseudo?: string): string {
    const style = getComputedStyle(element, pseudo)
    const drawn = style.outlineStyle !== 'none' && style.outlineWidth !== '0px'
    const outline = drawn && !/^rgba.*, 0\)$/.test(style.outlineColor) ? style.outline : ''
    const { boxShadow, border, borderBottom, background, color, textDecorationLine, opacity } =
      style
    return [
      outline,
      boxShadow,
      border,
      borderBottom,
      background,
      color,
      textDecorationLine,
      opacity,
    ].join()
  }
  const near = (element: Element): Element[] =>
    [element, element.parentElement, element.nextElementSibling, element.firstElementChild]
      .concat([...((element as HTMLInputElement).labels ?? [])])
      .filter((one) => one !== null)
  const look = (element: Element): string =>
    near(element)
      .flatMap((one) => [paint(one), paint(one, '::before'), paint(one, '::after')])
      .join()

  function settle(): void {
    for (const animation of document.getAnimations())
      if (animation instanceof CSSTransition) animation.finish()
  }
  function inView(element: Element): boolean {
    element.scrollIntoView({ block: 'nearest', behavior: 'instant' })
    return [...element.getClientRects()].some(({ x, y, width, height }) => {
      const top = document.elementFromPoint(x + width / 2, y + height / 2)
      const opaque = element.checkVisibility({ opacityProperty: true })
      return width > 1 && height > 1 && opaque && element.contains(top)
    })
  }
  function rewind(): void {
    const start = document.createElement('span')
    start.tabIndex = -1
    document.body.prepend(start)
    start.focus()
    start.remove()
    settle()
  }

  rewind()
  const candidates = [...document.querySelectorAll(`${CONTROLS}, [tabindex], [contenteditable]`)]
  const atRest = new Map(candidates.map((element) => [element, look(element)]))
  return {
    rewind,
    stop() {
      const element = document.activeElement
      if (!element || element === document.body) return null
      settle()
      if (!visited.includes(element)) visited.push(element)
      const hash =
        element.getAttribute('href')?.startsWith('#') && (element as HTMLAnchorElement).hash
      const target = hash ? document.getElementById(decodeURIComponent(hash.slice(1))) : null
      const position = main?.compareDocumentPosition(element) ?? 0
      return {
        key: visited.indexOf(element),
        markup: markup(element),
        inView: inView(element),
        hasIndicator: look(element) !== atRest.get(element),
        skipsToMain: Boolean(main?.contains(target)),
        beforeMain: Boolean(position & Node.DOCUMENT_POSITION_PRECEDING),
        composite:
          element.matches(
            'iframe, audio, video, [type^=date], [type=time], [type=month], [type=week]',
          ) || element.shadowRoot !== null,
      }
    },
    missed: () =>
      [...document.querySelectorAll(CONTROLS)]
        .filter((element) => atRest.has(element) && !visited.includes(element))
        .filter((element) => element.checkVisibility({ visibilityProperty: true }))
        .filter(
          (element) =>
            !element.matches(`:disabled, [aria-disabled=true], [tabindex="-1"], ${WIDGETS}`),
        )
        .filter((element) => !element.closest('[inert], [aria-hidden=true]'))
        .map(markup),
  }
}
