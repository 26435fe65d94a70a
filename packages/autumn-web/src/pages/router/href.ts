import { base } from '../../core/http/base.ts'

/** The app's route paths. `vite dev` and `vite build` fill it in, in `.autumn/routes.d.ts`. */
export interface Routes {}

export type RoutePath = keyof Routes extends never ? string : keyof Routes & string

type Names<Path> = Path extends `${string}[${infer Name}]${infer Rest}`
  ? (Name extends `...${infer Spread}` ? Spread : Name) | Names<Rest>
  : never

export type ParamsOf<Path extends string> = string extends Path
  ? Record<string, string>
  : Record<Names<Path>, string>

type Filled<Path> = Path extends `${infer Head}[${string}]${infer Tail}`
  ? `${Head}${string}${Filled<Tail>}`
  : Path

declare const built: unique symbol
/** A URL made by `href`. */
export type BuiltHref = string & { readonly [built]: true }

/** A valid link target: to one of the app's routes, within the page, or to another site. */
export type Href =
  | BuiltHref
  | `${Filled<RoutePath>}${'' | `?${string}` | `#${string}`}`
  | `${'?' | '#'}${string}`
  | `${string}:${string}`

type Value = string | number | bigint
type Query = Record<string, Value | boolean | null | undefined>
type Arguments<Path extends string> = string extends Path
  ? [params?: Record<string, Value>, query?: Query]
  : [Names<Path>] extends [never]
    ? [params?: Record<string, never>, query?: Query]
    : [params: Record<Names<Path>, Value>, query?: Query]

const isDots = (segment: string): boolean => segment === '.' || segment === '..'

function encode(value: string, spread: boolean): string {
  // No URL can hold these as a segment. Escaped twice, they at least lead to no other route.
  if (isDots(value)) return value.replaceAll('.', '%252E')
  const parts = value.split('/')
  // A browser resolves dots, and takes what follows a leading `//` for a host.
  const keepsSlashes = spread && !parts.some((part) => part === '' || isDots(part))
  return (keepsSlashes ? parts : [value]).map(encodeURIComponent).join('/')
}

/**
 * A route's URL, with its params encoded. Empty query values are left out.
 *
 * @example href('/posts/[slug]', { slug }, { page: 2 })
 */
export function href<Path extends RoutePath>(path: Path, ...rest: Arguments<Path>): BuiltHref {
  const [params, query = {}] = rest as [Record<string, Value>?, Query?]
  const filled = path.replaceAll(/\[(\.\.\.)?([^\]]+)\]/g, (_, spread: string, name: string) => {
    const value = params?.[name]
    if (value === undefined || (value === '' && !spread))
      throw new TypeError(`href('${path}') needs the param "${name}".`)
    return encode(String(value).toWellFormed(), Boolean(spread))
  })
  const search = new URLSearchParams()
  for (const [key, value] of Object.entries(query)) {
    if (value !== undefined && value !== null && value !== '') search.set(key, String(value))
  }
  return `${base}${filled}${search.size > 0 ? `?${search}` : ''}` as BuiltHref
}
