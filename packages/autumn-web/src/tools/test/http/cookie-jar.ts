import { parseSetCookie } from 'cookie'

interface Stored {
  name: string
  /** As it travels: percent-encoded. */
  value: string
  path: string
  expires: number
}

const covers = (scope: string, path: string): boolean =>
  path === scope || path.startsWith(scope.endsWith('/') ? scope : `${scope}/`)

function decode(value: string): string {
  try {
    return decodeURIComponent(value)
  } catch {
    return value
  }
}

/** A browser's cookies for one site, with their paths and lifetimes. */
export class CookieJar {
  readonly #cookies = new Map<string, Stored>()

  #live(): Stored[] {
    return [...this.#cookies.values()]
      .filter(({ expires }) => expires > Date.now())
      .toSorted((a, b) => b.path.length - a.path.length)
  }

  get(name: string): string | undefined {
    const found = this.#live().find((cookie) => cookie.name === name)
    return found && decode(found.value)
  }

  set(name: string, value: string): void {
    this.store(`${name}=${encodeURIComponent(value)}; Path=/`, '/')
  }

  delete(name: string): void {
    for (const [key, cookie] of this.#cookies) if (cookie.name === name) this.#cookies.delete(key)
  }

  clear(): void {
    this.#cookies.clear()
  }

  /** @internal Takes a `Set-Cookie` line that the response for `from` carried. */
  store(line: string, from: string): void {
    const { name, value = '', ...given } = parseSetCookie(line, { decode: (text) => text })
    const path = given.path?.startsWith('/') ? given.path : from.replace(/\/[^/]*$/, '') || '/'
    const expires =
      given.maxAge === undefined
        ? (given.expires?.getTime() ?? Infinity)
        : Date.now() + given.maxAge * 1000
    this.#cookies.set(`${name};${path}`, { name, value, path, expires })
  }

  /** @internal The `Cookie` header for a path. */
  header(path: string): string {
    return this.#live()
      .filter((cookie) => covers(cookie.path, path))
      .map(({ name, value }) => `${name}=${value}`)
      .join('; ')
  }
}
