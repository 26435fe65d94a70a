// Parses numbers, dates and booleans as people type them, in forms, the admin and configuration.

/** What `parseInput` returns for each type. A decimal stays text, so that no digit is rounded. */
interface Values {
  number: number
  bigint: bigint
  decimal: string
  boolean: boolean
  date: Date
}

type Parsed<T> = { value: T; error?: undefined } | { value?: undefined; error: string }

const DIGIT = /\p{Nd}/u
/** How far the full-width forms that East Asian keyboards type lie from their ASCII twins. */
const FULL_WIDTH_OFFSET = 0xfee0

/** Unicode has under a thousand digits, so this cache stays small. */
const asciiDigits = new Map<string, string>()

/** Unicode keeps every script's digits in runs of ten, starting at zero. */
function asciiDigit(digit: string): string {
  const known = asciiDigits.get(digit)
  if (known) return known
  const code = digit.codePointAt(0)!
  let start = code
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--
  const ascii = String((code - start) % 10)
  asciiDigits.set(digit, ascii)
  return ascii
}

/** Turns other scripts' digits and signs into ASCII, and drops invisible formatting characters. */
function normalize(text: string): string {
  return text
    .replaceAll(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replaceAll(/(?!\d)\p{Nd}/gu, asciiDigit)
    .replaceAll('−', '-')
    .replaceAll('٫', '.')
    .replaceAll(/\p{Zs}/gu, ' ')
    .replaceAll(/\p{Cf}/gu, '')
    .trim()
}

const TOO_LARGE = { error: 'That number is too large.' }

function parseDecimal(text: string): Parsed<string> {
  if (/^[+-]?[\d.]*,[\d,.]*$/.test(text)) {
    return {
      error:
        'A comma can mean thousands or decimals. Leave it out, and use a point for decimals: 1234.5',
    }
  }
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text))
    return { error: 'Enter a number, such as 42 or 3.5.' }
  return Number.isFinite(Number(text)) ? { value: text.replace(/^\+/, '') } : TOO_LARGE
}

function parseNumber(text: string): Parsed<number> {
  const { value: digits, error } = parseDecimal(text)
  if (error !== undefined) return { error }
  const value = Number(digits)
  return /^-?\d+$/.test(digits) && !Number.isSafeInteger(value) ? TOO_LARGE : { value }
}

function parseBigInt(text: string): Parsed<bigint> {
  if (/^[+-]?\d{1,1000}$/.test(text)) return { value: BigInt(text) }
  return { error: 'Enter a whole number, in digits only.' }
}

function parseBoolean(text: string): Parsed<boolean> {
  if (/^(on|true|yes|1)$/i.test(text)) return { value: true }
  return /^(off|false|no|0)$/i.test(text) ? { value: false } : { error: 'Choose yes or no.' }
}

function parseDate(text: string): Parsed<Date> {
  const match =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(text)
  if (!match) return { error: 'Enter the date as year-month-day, such as 2027-01-31.' }
  const [, day, time = '00:00', offset = 'Z'] = match
  const value = new Date(`${day}T${time}${offset}`)
  // `Date` turns 30 February into a day in March.
  const exists =
    !Number.isNaN(value.getTime()) && new Date(`${day}T00:00Z`).toISOString().startsWith(day!)
  return exists ? { value } : { error: 'There is no such date.' }
}

const PARSERS: { [Type in keyof Values]: (text: string) => Parsed<Values[Type]> } = {
  number: parseNumber,
  bigint: parseBigInt,
  decimal: parseDecimal,
  boolean: parseBoolean,
  date: parseDate,
}

/**
 * Parses text that a person typed, by the rules of an action's form fields. Returns the `value`,
 * or an `error` to show to that person. Ambiguous text, such as `1,234` or `01/02/2027`, is an
 * error. A date may have a time, which is UTC unless it has an offset.
 *
 * @example const { value, error } = parseInput('number', ' 3.5 ')
 */
export function parseInput<Type extends keyof Values>(
  type: Type,
  text: string,
): Parsed<Values[Type]> {
  return PARSERS[type](normalize(text))
}
