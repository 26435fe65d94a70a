// Converts values to and from the text that forms, URLs and exports carry, with no rounding.
import { parseInput } from 'autumn-web/plugin'
import type { Column, FieldType } from './types.ts'

export class BadValue extends Error {}

function refuse(message: string): never {
  throw new BadValue(message)
}

/** Stands for JSON's `null`, which differs from a column that is NULL. */
export const JSON_NULL: object = Object.freeze({ toJSON: () => null })

function dateText(type: FieldType, date: Date): string {
  if (Number.isNaN(date.getTime())) return 'Invalid date'
  const [day, time] = date.toISOString().slice(0, -1).split('T') as [string, string]
  const clock = time.replace(/\.000$/, '')
  return type === 'date' ? day : type === 'time' ? clock : `${day}T${clock}`
}

function itemText(type: FieldType, value: unknown): string {
  if (type === 'json') return JSON.stringify(value, null, 2)
  if (value instanceof Date) return dateText(type, value)
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
  // The `toString` of Prisma's Decimal uses an exponent for very large and small numbers.
  if (type === 'decimal' && typeof value === 'object')
    return (value as { toFixed(): string }).toFixed()
  return String(value)
}

export function itemTexts(column: Column, value: unknown): string[] {
  if (value === null || value === undefined) return []
  const items = column.many ? (value as unknown[]) : [value]
  return items.map((item) => itemText(column.type, item))
}

export function toText(column: Column, value: unknown): string {
  if (value === null || value === undefined)
    return column.type === 'json' && !column.optional && value === null ? 'null' : ''
  if (!column.many) return itemText(column.type, value)
  if (column.type === 'json') return itemText('json', value)
  const items = itemTexts(column, value)
  // One item per line, unless an item would read back differently. Then the list is JSON.
  const plain = items.every((item) => item === item.trim() && /^[^[\r\n][^\r\n]*$/.test(item))
  return plain ? items.join('\n') : JSON.stringify(items)
}

const RANGES: Record<string, [bigint, bigint]> = {
  int: [BigInt(Number.MIN_SAFE_INTEGER), BigInt(Number.MAX_SAFE_INTEGER)],
  bigint: [-(2n ** 63n), 2n ** 63n - 1n],
}

function valueOrRefuse<T>({ value, error }: { value?: T; error?: string }): T {
  return value ?? refuse(error!)
}

function parseInteger(column: Column, text: string): bigint {
  const value = valueOrRefuse(parseInput('bigint', text))
  const [least, most] = column.range ?? RANGES[column.type]!
  return value < least || value > most ? refuse(`Enter a number from ${least} to ${most}.`) : value
}

/** The most digits that PostgreSQL's `numeric` holds before and after the point. */
const MAX_DIGITS: [number, number] = [131_072, 16_383]

/** Refuses more decimals than the column holds, which PostgreSQL would silently round away. */
function parseDecimal(column: Column, text: string): string {
  const value = valueOrRefuse(parseInput('decimal', text))
  const [mantissa, exponent = 0] = value.replace(/^-/, '').split(/e/i)
  const [whole, fraction = ''] = mantissa!.split('.')
  const digits = [...(whole + fraction)]
  const first = digits.findIndex((digit) => digit !== '0')
  if (first < 0) return value
  const point = whole!.length + Number(exponent)
  const [before, after] = column.digits ?? MAX_DIGITS
  if (point - first > before) refuse(`Use at most ${before} digits before the point.`)
  if (digits.findLastIndex((digit) => digit !== '0') + 1 - point > after)
    refuse(`Use at most ${after} digits after the point.`)
  return value
}

function parseDate(text: string): Date {
  const date = valueOrRefuse(parseInput('date', text))
  // PostgreSQL has no year 0.
  return date.getUTCFullYear() > 0 ? date : refuse('There is no such date.')
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text) ?? JSON_NULL
  } catch (error) {
    return refuse(`This is not valid JSON. ${(error as Error).message}`)
  }
}

/** Parses one value, or one item of a list. Throws `BadValue` with a message for the form. */
export function fromItemText(column: Column, given: string): unknown {
  if (given.includes('\0')) refuse('Remove the invisible NUL character.')
  if (column.values && !column.values.includes(given)) refuse('Choose one of the options.')
  const text = given.trim()
  switch (column.type) {
    case 'string':
      return column.maxLength && Array.from(given).length > column.maxLength
        ? refuse(`Use at most ${column.maxLength} characters.`)
        : given
    case 'uuid':
      return (
        /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.exec(text.normalize('NFKC'))?.[0] ??
        refuse('Enter a UUID, such as 123e4567-e89b-12d3-a456-426614174000.')
      )
    case 'int':
      return Number(parseInteger(column, text))
    case 'bigint':
      return parseInteger(column, text)
    case 'float':
      // Not as 'number', which refuses whole numbers above 2^53. A float column can hold those.
      return Number(valueOrRefuse(parseInput('decimal', text)))
    case 'decimal':
      return parseDecimal(column, text)
    case 'boolean':
      return valueOrRefuse(parseInput('boolean', text))
    case 'datetime':
      return parseDate(text)
    case 'date':
      // Adding a time makes text that already has one invalid.
      return parseDate(`${text}T00:00`)
    case 'time':
      return (
        parseInput('date', `1970-01-01T${text}`).value ?? refuse('Enter a time, such as 14:30.')
      )
    case 'json':
      return parseJson(given)
    case 'bytes':
      return new Uint8Array(Buffer.from(text, 'base64'))
  }
}

/** The inverse of `toText`, for text that is not blank. */
export function fromText(column: Column, text: string): unknown {
  if (!column.many) return fromItemText(column, text)
  if (column.type !== 'json' && !text.startsWith('[')) {
    const lines = text.split('\n').map((line) => line.trim())
    return lines.filter(Boolean).map((line) => fromItemText(column, line))
  }
  const items = parseJson(text)
  if (!Array.isArray(items)) refuse('Enter a JSON list, such as ["a", "b"].')
  return column.type === 'json' ? items : items.map((item) => fromItemText(column, String(item)))
}

/** Like `fromItemText`, but returns `undefined` for text that is not valid. */
export function tryItemText(column: Column, text: string): unknown {
  try {
    return fromItemText(column, text)
  } catch (error) {
    if (error instanceof BadValue) return undefined
    throw error
  }
}
