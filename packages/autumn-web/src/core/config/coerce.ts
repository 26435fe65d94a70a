import { parse } from 'smol-toml'
import { isTable } from './layer.ts'
import { childOf, choices, type Shape, wordsOf } from './shape.ts'
import { parseInput } from './typed-text.ts'

/** A name without its case and separators, so that `HttpProtobuf` is `http/protobuf`. */
export const normalizeName = (name: string): string => name.toLowerCase().replaceAll(/[\s_/-]/g, '')

/** A list or table written as JSON or TOML. */
function structured(text: string): unknown {
  for (const read of [JSON.parse, (value: string) => parse(`value = ${value}`).value]) {
    try {
      return read(text)
    } catch {
      continue
    }
  }
  return undefined
}

function fromText(text: string, shape: Shape): unknown {
  const options = choices(shape)
  const takes = (type: string): boolean => options.some((option) => option.type === type)
  // `docker run --env-file` passes quotes on as part of the value.
  const word = text.trim().replace(/^(["'])(.*)\1$/s, '$2')

  const named = options.flatMap((option) => wordsOf(option) ?? [])
  const match = named.includes(text)
    ? text
    : named.find((one) => normalizeName(String(one)) === normalizeName(word))
  if (match !== undefined && (typeof match !== 'number' || Number(word) === match)) return match
  // As in TOML, underscores may group digits.
  const number = parseInput('number', word.replaceAll(/(?<=\d)_(?=\d)/g, '')).value
  if ((takes('integer') || takes('number')) && number !== undefined) return number
  const boolean = parseInput('boolean', word).value
  if (takes('boolean') && boolean !== undefined) return boolean
  if ((takes('array') && word.startsWith('[')) || (takes('object') && word.startsWith('{'))) {
    const value = structured(word)
    return value === undefined ? text : coerce(value, shape)
  }
  // Where text is allowed too, a comma may be part of it.
  const takesText = options.some((option) => option.type === 'string' && !wordsOf(option))
  if (!takes('array') || takesText) return text
  const items = word.split(',').map((item) => item.trim())
  return coerce(items.filter(Boolean), shape)
}

/** Converts text to the type that its key takes. Other values are left for validation to report. */
export function coerce(value: unknown, shape: Shape): unknown {
  if (typeof value === 'string') return fromText(value, shape)
  if (Array.isArray(value)) {
    const items = choices(shape).flatMap((option) => option.items ?? [])
    return value.map((item) => coerce(item, { anyOf: items }))
  }
  if (!isTable(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, coerce(inner, childOf(shape, key) ?? {})]),
  )
}
