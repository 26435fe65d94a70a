// Measures a value in React's reply format before React decodes it. The format has references, so
// a few bytes can stand for a huge or cyclic value; here each use of a reference counts in full.
// Decoded, it would be too late: promises, streams and bound functions hide what they hold.
import type { ServerConfig } from '../../../core/config/core.ts'
import { tooLarge } from '../../../core/http/body.ts'
import { malformed, tooDeep, tooLongName } from '../../actions/read-form.ts'

/** How many times `max_field_bytes` the text may come to, where values are shared. */
const SHARED_TEXT_FACTOR = 8

/** The exchange's local that tells `action()` what a script sent it. */
export const POSTED = 'posted'
export interface Posted {
  /** Holds the last argument without keeping it, or its files, alive. */
  input: WeakSet<object>
  objects: number
}

type Entry = FormDataEntryValue
type Kind = 'scalar' | 'part' | 'form' | 'binary' | 'stream' | 'reference'

/** The letters that can follow `$`. Any other starts a reference to a part, or into one. */
const TAGS: [letters: string, kind: Kind][] = [
  ['$TI-NuDn', 'scalar'],
  ['@hQWi', 'part'],
  ['K', 'form'],
  ['AOoUSsLlGgMmVB', 'binary'],
  ['RrXx', 'stream'],
]
const KINDS = new Map(TAGS.flatMap(([letters, kind]) => [...letters].map((tag) => [tag, kind])))

const kindOf = (text: string): Kind =>
  text[0] === '$' ? (KINDS.get(text[1]!) ?? 'reference') : 'scalar'

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item])
}

/** Sorts a body's fields as React does: models, files, streams' chunks and forms' entries. */
function partsOf(body: Iterable<[string, Entry]>, prefix: string) {
  const models = new Map<string, string>()
  const files = new Map<string, File>()
  const streams = new Map<string, string[]>()
  const forms = new Map<string, [string, Entry][]>()
  for (const [name, value] of body) {
    if (!name.startsWith(prefix)) continue
    const key = name.slice(prefix.length)
    if (key[0] === '_') append(forms, key.split('_', 2)[1]!, [key, value])
    else if (typeof value !== 'string') files.set(key, value)
    else if (key[0] === 'S') append(streams, key.slice(1), value)
    else models.set(key, value)
  }
  return { models, files, streams, forms }
}

/**
 * Refuses a reply that is over a limit, or that refers to something it does not hold.
 *
 * @param prefix of the fields that hold it
 * @returns how many objects it has
 */
export function checkReply(body: string | FormData, prefix: string, limits: ServerConfig): number {
  const { max_items, max_depth, max_name_length, max_field_bytes, max_request_bytes } = limits
  const { models, files, streams, forms } = partsOf(
    typeof body === 'string' ? [['0', body]] : body,
    prefix,
  )
  const parsed = new Map<string, unknown>()
  const total = { items: 0, objects: 0, text: 0, binary: 0 }
  const idOf = (hex: string): string => String(Number.parseInt(hex, 16))

  function count(depth: number, text = 0, binary = 0): void {
    if (++total.items > max_items) throw tooLarge('The number of values', 'max_items', max_items)
    if (depth > max_depth) throw tooDeep(max_depth)
    if ((total.text += text) > SHARED_TEXT_FACTOR * max_field_bytes)
      throw tooLarge('The size of repeated text', 'max_field_bytes', max_field_bytes)
    if ((total.binary += binary) > max_request_bytes)
      throw tooLarge('The size of repeated files', 'max_request_bytes', max_request_bytes)
  }

  function parse(key: string, json: string | undefined): unknown {
    try {
      if (!parsed.has(key)) parsed.set(key, JSON.parse(json!))
      return parsed.get(key)
    } catch (error) {
      throw malformed(error)
    }
  }

  /** What `1:rows:0` stands for. A step on the way may be a reference itself. */
  function resolve(reference: string, depth: number): unknown {
    const [id, ...path] = reference.split(':', max_depth + 2)
    if (path.length > max_depth) throw tooDeep(max_depth)
    let value = parse(idOf(id!), models.get(idOf(id!)))
    for (const key of path) {
      for (let hop = depth + 1; typeof value === 'string' && kindOf(value) === 'reference'; hop++) {
        count(hop, value.length)
        value = resolve(value.slice(1), hop)
      }
      if (typeof value !== 'object' || !value || !Object.hasOwn(value, key)) throw malformed()
      value = (value as Record<string, unknown>)[key]
    }
    return value
  }

  function visitText(text: string, depth: number, nameLength: number): void {
    const kind = kindOf(text)
    const rest = text.slice(2)
    if (kind === 'reference') visit(resolve(text.slice(1), depth), depth + 1, nameLength)
    else if (kind === 'part')
      visit(resolve(text[1] === '@' ? rest.split(':', 1)[0]! : rest, depth), depth + 1, nameLength)
    else if (kind === 'binary') count(depth, 0, files.get(idOf(rest))?.size)
    else if (kind === 'form') {
      if (rest.includes('_')) throw malformed()
      for (const [name, entry] of forms.get(rest) ?? []) {
        if (typeof entry === 'string') count(depth, name.length + entry.length)
        else count(depth, name.length, entry.size)
      }
    } else if (kind === 'stream') {
      // A promise of this id would get the stream, and be measured as the model.
      const id = idOf(rest)
      if (models.has(id)) throw malformed()
      for (const [index, chunk] of (streams.get(id) ?? []).entries()) {
        if (chunk === 'C') count(depth)
        else visit(parse(`${id}.${index}`, chunk.replace(/^C/, '')), depth + 1, nameLength)
      }
    }
  }

  function visit(value: unknown, depth: number, nameLength: number): void {
    count(depth, typeof value === 'string' ? value.length : 0)
    if (nameLength > max_name_length) throw tooLongName(max_name_length)
    if (typeof value === 'string') visitText(value, depth, nameLength)
    else if (Array.isArray(value)) for (const item of value) visit(item, depth + 1, nameLength)
    else if (typeof value === 'object' && value !== null) {
      total.objects++
      for (const key of Object.keys(value)) {
        total.text += key.length
        const name = nameLength + key.length + (nameLength > 0 ? 1 : 0)
        visit((value as Record<string, unknown>)[key], depth + 1, name)
      }
    }
  }

  visit(resolve('0', 0), 0, 0)
  return total.objects
}
