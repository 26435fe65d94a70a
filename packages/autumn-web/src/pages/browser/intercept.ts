import { withoutBase } from '../../core/http/base.ts'

export const samePage = (a: URL | Location, b: URL | Location): boolean =>
  a.pathname === b.pathname && a.search === b.search

export const isOurs = (url: URL): boolean =>
  url.origin === location.origin && withoutBase(url.pathname) !== undefined

function staysHere(element: Element, target: string | null): boolean {
  return (!target || target === '_self') && !element.closest('[data-native]')
}

/** Hands plain links and GET forms to the router. `data-native` keeps one for the browser. */
export function intercept(navigate: (url: URL) => void): void {
  addEventListener('click', (event) => {
    const modified =
      event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement)
    if (event.defaultPrevented || modified || !link?.origin || link.hasAttribute('download')) return
    const url = new URL(link.href)
    // The browser itself moves focus and scroll for a link within the page.
    const withinPage = link.href.includes('#') && samePage(url, location)
    if (withinPage || !isOurs(url) || !staysHere(link, link.target)) return
    event.preventDefault()
    navigate(url)
  })

  addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement
    // Read as attributes: a field named `action` or `method` hides the form's property.
    const setting = (name: string): string | null =>
      event.submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name)
    if (event.defaultPrevented || (setting('method') ?? 'get').toLowerCase() !== 'get') return
    const url = new URL(setting('action') ?? '', location.href)
    if (!isOurs(url) || !staysHere(form, setting('target'))) return
    const entries = [...new FormData(form, event.submitter)]
    url.search = String(
      new URLSearchParams(
        entries.map(([name, value]) => [name, typeof value === 'string' ? value : value.name]),
      ),
    )
    event.preventDefault()
    navigate(url)
  })
}
