// Every value has one text. It is what forms, URLs and exports carry, so no digit is ever rounded.
import type { Column, FieldType } from './types.ts'

export class BadValue extends Error {}

function refuse(message: string): never {
  throw new BadValue(message)
}

/** Wraps parsed JSON, so that JSON's null differs from a missing value. */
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
  // Prisma's Decimal turns to an exponent in `toString`.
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
  // One a line, unless an item would not survive that.
  const plain = items.every((item) => item === item.trim() && /^[^[\r\n][^\r\n]*$/.test(item))
  return plain ? items.join('\n') : JSON.stringify(items)
}

const RANGES: Record<string, [bigint, bigint]> = {
  int: [BigInt(Number.MIN_SAFE_INTEGER), BigInt(Number.MAX_SAFE_INTEGER)],
  bigint: [-(2n ** 63n), 2n ** 63n - 1n],
}

function whole(column: Column, text: string): bigint {
  if (!/^[+-]?\d{1,100}$/.test(text)) refuse('Enter a whole number, in digits only.')
  const [least, most] = column.range ?? RANGES[column.type]!
  const value = BigInt(text)
  return value < least || value > most ? refuse(`Enter a number from ${least} to ${most}.`) : value
}

function decimal(text: string): string {
  if (/^[+-]?[\d.]*,[\d,.]*$/.test(text))
    refuse('Leave out the comma, and use a point for decimals: 1234.5')
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i.test(text))
    refuse('Enter a number, such as 42 or 3.5.')
  return Number.isFinite(Number(text))
    ? text.replace(/^\+/, '')
    : refuse('That number is too large.')
}

/** PostgreSQL would round away the extra decimals without a word. */
function fitting({ digits }: Column, text: string): string {
  const [, before = '', after = ''] = /^-?0*(\d*)(?:\.(\d*?)0*)?$/.exec(text) ?? []
  if (digits && before.length > digits[0])
    refuse(`Use at most ${digits[0]} digits before the point.`)
  if (digits && after.length > digits[1]) refuse(`Use at most ${digits[1]} digits after the point.`)
  return text
}

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/

/** Without an offset the time is UTC, so neither the browser's zone nor the server's matters. */
function moment(text: string, example: string): Date {
  const [, day, time = '00:00', offset = 'Z'] =
    MOMENT.exec(text) ?? refuse(`Enter it as ${example}.`)
  const date = new Date(`${day}T${time}${offset}`)
  // `Date` turns 30 February into a day in March, and PostgreSQL has no year 0.
  const real = !Number.isNaN(date.getTime()) && new Date(day!).toISOString().startsWith(day!)
  return real && !day!.startsWith('0000') ? date : refuse('There is no such date or time.')
}

function json(text: string): unknown {
  try {
    return JSON.parse(text) ?? JSON_NULL
  } catch (error) {
    return refuse(`This is not valid JSON. ${(error as Error).message}`)
  }
}

/** Reads one value, or one item of a list. */
export function fromItemText(column: Column, given: string): unknown {
  if (given.includes('\0')) refuse('Remove the invisible NUL character.')
  if (column.values && !column.values.includes(given)) refuse('Choose one of the options.')
  const text = given.normalize('NFKC').replace('−', '-').trim()
  switch (column.type) {
    case 'string':
      return column.maxLength && Array.from(given).length > column.maxLength
        ? refuse(`Use at most ${column.maxLength} characters.`)
        : given
    case 'uuid':
      return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)
        ? text
        : refuse('Enter a UUID, such as 123e4567-e89b-12d3-a456-426614174000.')
    case 'int':
      return Number(whole(column, text))
    case 'bigint':
      return whole(column, text)
    case 'float':
      return Number(decimal(text))
    case 'decimal':
      return fitting(column, decimal(text))
    case 'boolean':
      if (/^(true|yes|1|on)$/i.test(text)) return true
      return /^(false|no|0|off)$/i.test(text) ? false : refuse('Choose yes or no.')
    case 'datetime':
      return moment(text, '2027-01-31 14:30')
    case 'date':
      return moment(text.length === 10 ? text : '', '2027-01-31')
    case 'time':
      return moment(`1970-01-01T${text}`, '14:30')
    case 'json':
      return json(given)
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
  const items = json(text)
  if (!Array.isArray(items)) refuse('Enter a JSON list, such as ["a", "b"].')
  return column.type === 'json' ? items : items.map((item) => fromItemText(column, String(item)))
}

/** `undefined` for text that is no value of this column. */
export function tryItemText(column: Column, text: string): unknown {
  try {
    return fromItemText(column, text)
  } catch (error) {
    if (error instanceof BadValue) return undefined
    throw error
  }
}
