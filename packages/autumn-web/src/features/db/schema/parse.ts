// Parses the syntax of a Prisma schema. Prisma's own parser gives no positions, and returns nothing
// for a schema that is not valid yet, such as one with a relation to a model that is about to be
// generated. This one checks no meaning; its test holds it equal to Prisma's on valid schemas.

/** Offsets in the file's text. */
interface Span {
  start: number
  end: number
}

export interface Value {
  kind: 'string' | 'word' | 'call' | 'list' | 'object'
  /** A string's content, a name or number as written, or the name of the called function. */
  text: string
  /** A list's items. */
  items: Value[]
}

export interface Attribute {
  /** Such as `id` or `db.VarChar`. */
  name: string
  /** The whole attribute, as written. */
  source: string
  args: { name: string | undefined; value: Value }[]
}

/** A model's field, or an enum's value. Its span includes a comment at the end of its line. */
export interface SchemaField extends Span {
  name: string
  /** Without `?` or `[]`. Empty for an enum's value. */
  type: string
  optional: boolean
  list: boolean
  attributes: Attribute[]
}

export interface Block extends Span {
  /** `model`, `view`, `enum`, `type`, `datasource` or `generator`. */
  kind: string
  name: string
  /** The offset after the `{`, and after a comment that follows it on that line. */
  bodyStart: number
  fields: SchemaField[]
  /** The `name = value` lines of a datasource or generator. */
  settings: (Span & { name: string; value: Value })[]
}

export interface ParsedSchema {
  blocks: Block[]
  /** The offset of the first unmatched bracket or text outside a block. Prisma refuses both. */
  errorAt: number | undefined
}

/** An opening bracket spans up to its closing one, and holds the tokens between the two. */
interface Token extends Span {
  text: string
  children: Token[]
}

// A comment, a string, a name or number, or any other character but a space.
const TOKEN =
  /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]|\\.)*"?|[\p{ID_Continue}.-]+|[\S\r\n]/gu
const BRACKETS = new Map(['{}', '()', '[]'].map(([open, close]) => [open, close]))

const isComment = ({ text }: Token): boolean => text.startsWith('//') || text.startsWith('/*')
const isLineEnd = ({ text }: Token): boolean => text === '\n' || text === '\r'
const isCode = (token: Token): boolean => !isComment(token) && !isLineEnd(token)

function tokenize(source: string): { tokens: Token[]; unclosed: Token | undefined } {
  const tokens: Token[] = []
  const open: Token[] = []
  for (const { 0: text, index: start } of source.matchAll(TOKEN)) {
    const end = start + text.length
    if (text === BRACKETS.get(open.at(-1)?.text)) {
      open.pop()!.end = end
      continue
    }
    const token = { text, start, end, children: [] }
    const siblings = open.at(-1)?.children ?? tokens
    siblings.push(token)
    if (BRACKETS.has(text)) open.push(token)
  }
  return { tokens, unclosed: open.at(-1) }
}

/** Splits tokens at each separator, and leaves out the empty parts. */
function split(tokens: Token[], isSeparator: (token: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]]
  for (const token of tokens) {
    if (isSeparator(token)) parts.push([])
    else parts.at(-1)!.push(token)
  }
  return parts.filter((part) => part.length > 0)
}

const itemsOf = ({ children }: Token): Token[][] =>
  split(children.filter(isCode), ({ text }) => text === ',')

function unquote(literal: string): string {
  try {
    return JSON.parse(literal)
  } catch {
    // Prisma reports the faulty escape or the missing quote.
    return literal.slice(1, -1)
  }
}

function parseValue([first, next]: Token[]): Value {
  const text = first?.text ?? ''
  if (text === '[') return { kind: 'list', text: '', items: itemsOf(first!).map(parseValue) }
  if (text === '{') return { kind: 'object', text: '', items: [] }
  if (text.startsWith('"')) return { kind: 'string', text: unquote(text), items: [] }
  return { kind: next?.text === '(' ? 'call' : 'word', text, items: [] }
}

function parseAttribute([name, list]: Token[], source: string): Attribute {
  const args = (list ? itemsOf(list) : []).map((tokens) =>
    tokens[1]?.text === ':'
      ? { name: tokens[0]!.text, value: parseValue(tokens.slice(2)) }
      : { name: undefined, value: parseValue(tokens) },
  )
  return { name: name!.text, source: `@${source.slice(name!.start, (list ?? name!).end)}`, args }
}

function parseField(tokens: Token[], source: string): Omit<SchemaField, keyof Span> {
  const [declaration, ...attributes] = split(tokens, ({ text }) => text === '@')
  const [name, type, ...modifiers] = declaration!
  return {
    name: name!.text,
    type: type?.text ?? '',
    optional: modifiers.some(({ text }) => text === '?'),
    list: modifiers.some(({ text }) => text === '['),
    attributes: attributes.map((attribute) => parseAttribute(attribute, source)),
  }
}

function parseBlock(kind: Token, name: Token, body: Token, source: string): Block {
  const [first] = body.children
  const block: Block = {
    kind: kind.text,
    name: name.text,
    start: kind.start,
    end: body.end,
    bodyStart: first && isComment(first) ? first.end : body.start + 1,
    fields: [],
    settings: [],
  }
  for (const line of split(body.children, isLineEnd)) {
    const tokens = line.filter(isCode)
    const [head, second] = tokens
    // Nothing needs a block's own attributes, such as `@@index`.
    if (!head || head.text === '@') continue
    const span = { start: head.start, end: line.at(-1)!.end }
    if (second?.text === '=')
      block.settings.push({ ...span, name: head.text, value: parseValue(tokens.slice(2)) })
    else block.fields.push({ ...span, ...parseField(tokens, source) })
  }
  return block
}

/** Returns the blocks that it can read, and never throws: Prisma reports a schema's errors. */
export function parseSchema(source: string): ParsedSchema {
  const { tokens, unclosed } = tokenize(source)
  const code = tokens.filter(isCode)
  const blocks: Block[] = []
  let stray: Token | undefined
  for (let at = 0; at < code.length;) {
    const [kind, name, body] = code.slice(at, at + 3)
    const isBlock = body?.text === '{'
    if (isBlock) blocks.push(parseBlock(kind!, name!, body, source))
    else stray ??= kind
    at += isBlock ? 3 : 1
  }
  return { blocks, errorAt: (stray ?? unclosed)?.start }
}
