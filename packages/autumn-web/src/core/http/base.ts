/** Vite's `base` without its last slash: `''` or `'/app'`. */
export const base: string = (import.meta.env?.BASE_URL ?? '/').replace(/\/$/, '')

/** The path below the base, or `undefined` for one outside it. */
export function withoutBase(path: string): string | undefined {
  if (!path.startsWith(base)) return undefined
  const rest = path.slice(base.length)
  if (rest.startsWith('/')) return rest
  return /^($|[?#])/.test(rest) ? `/${rest}` : undefined
}

/** Prefixes a root-relative URL with the base, once. */
export function withBase(url: string): string {
  const rooted = url.startsWith('/') && !url.startsWith('//')
  return rooted && withoutBase(url) === undefined ? base + url : url
}
