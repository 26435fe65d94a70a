import type { AuthUser } from './options.ts'
import { askToSignIn, currentUser, forbidden } from './user.ts'

type Rule = (user: AuthUser | null, record: never) => unknown
type Rules = Record<string, Rule>
type Action<R> = Exclude<keyof R, 'scope'> & string
type RecordOf<F> = F extends (user: never, ...record: infer Rest) => unknown ? Rest : never
type Filter<R> = R extends { scope(user: never): infer Where }
  ? Exclude<Awaited<Where>, false | null | undefined>
  : never

/** Who may do what with one kind of record. */
export interface Policy<R extends Rules = Rules> {
  readonly rules: R
  /** Whether the current user may; for showing or hiding a link. */
  can<Name extends Action<R>>(action: Name, ...record: RecordOf<R[Name]>): Promise<boolean>
  /** The filter for the records that the current user may list. Refuses if there is none. */
  scope(): Promise<Filter<R>>
}

async function refuse(): Promise<never> {
  if (await currentUser()) throw forbidden()
  askToSignIn()
}

function undefinedIn(value: unknown, path: string): string | undefined {
  if (value === undefined) return path
  if (typeof value !== 'object' || value === null) return undefined
  return Object.entries(value)
    .map(([key, inner]) => undefinedIn(inner, `${path}.${key}`))
    .find(Boolean)
}

/**
 * One rule for each action, and `scope` for lists. Only a rule that returns `true` allows.
 *
 * @example policy({ update: (user, post: Post) => post.authorId === user?.id, scope: () => ({ published: true }) })
 */
export function policy<R extends Rules>(rules: R): Policy<R> {
  const ask = async (name: string, record?: unknown): Promise<unknown> =>
    Object.hasOwn(rules, name) && rules[name]!(await currentUser(), record as never)
  return {
    rules,
    can: async (action, ...[record]) => action !== 'scope' && (await ask(action, record)) === true,
    async scope() {
      const filter = (await ask('scope')) || (await refuse())
      const undefinedPath = undefinedIn(filter, 'scope')
      if (!undefinedPath) return filter as Filter<R>
      throw new TypeError(
        `A policy's ${undefinedPath} is undefined, which a query takes as "any". Handle the visitor who ` +
          'is not signed in, or return false to refuse them.',
      )
    },
  }
}

/**
 * Goes on only if the policy allows it: otherwise 403, or the login page for an anonymous visitor.
 *
 * @example await authorize(postPolicy, 'update', post)
 */
export async function authorize<R extends Rules, Name extends Action<R>>(
  rules: Policy<R>,
  action: Name,
  ...record: RecordOf<R[Name]>
): Promise<void> {
  if (!(await rules.can(action, ...record))) await refuse()
}
