// The hidden fields by which React names a form's server function in a post without JavaScript.

const PREFIX = '$ACTION_'
const ID_FIELD = '$ACTION_ID_'
const BOUND_FIELD = '$ACTION_REF_'

export const isActionField = (name: string): boolean => name.startsWith(PREFIX)

/** For `$ACTION_REF_1`, the prefix of the fields that hold the id and the bound arguments. */
const boundPrefix = (name: string): string => `${PREFIX}${name.slice(BOUND_FIELD.length)}:`

/** The prefix of the bound arguments that React would decode: it reads only the last set. */
export function boundArgumentsPrefix(form: FormData): string | undefined {
  const name = [...form.keys()].findLast((each) => each.startsWith(BOUND_FIELD))
  return name && boundPrefix(name)
}

/** The id of the server function that React would pick from these fields. */
export function namedAction(form: FormData): string | undefined {
  const name = [...form.keys()].findLast(
    (each) => each.startsWith(ID_FIELD) || each.startsWith(BOUND_FIELD),
  )
  if (!name?.startsWith(BOUND_FIELD)) return name?.slice(ID_FIELD.length)
  try {
    const { id } = JSON.parse(form.get(`${boundPrefix(name)}0`) as string) as { id: unknown }
    return typeof id === 'string' ? id : undefined
  } catch {
    return undefined
  }
}
