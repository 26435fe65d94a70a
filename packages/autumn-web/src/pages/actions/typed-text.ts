// Reads numbers, dates and switches as people type them. What is ambiguous is refused.

export class Unreadable {
  readonly message: string

  constructor(message: string) {
    this.message = message
  }
}

const DIGIT = /\p{Nd}/u

/** Unicode has under a thousand digits, so this stays small. */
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

function plain(text: string): string {
  return text
    .replaceAll(/(?!\d)\p{Nd}/gu, asciiDigit)
    .replaceAll(/[−－]/g, '-')
    .replaceAll(/[．٫]/g, '.')
    .replaceAll(/\p{Cf}/gu, '')
    .trim()
}

const COMMA = new Unreadable(
  'A comma can mean thousands or decimals. Leave it out, and use a point for decimals: 1234.5',
)

export function readNumber(input: string): number | Unreadable {
  const text = plain(input)
  if (/^[+-]?[\d.]*,[\d,.]*$/.test(text)) return COMMA
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text))
    return new Unreadable('Enter a number, such as 42 or 3.5.')
  const value = Number(text)
  const exact = /^[+-]?\d+$/.test(text) ? Number.isSafeInteger(value) : Number.isFinite(value)
  return exact ? value : new Unreadable('That number is too large.')
}

export function readBigInt(input: string): bigint | Unreadable {
  const text = plain(input)
  return /^[+-]?\d{1,1000}$/.test(text)
    ? BigInt(text)
    : new Unreadable('Enter a whole number, in digits only.')
}

export function readBoolean(input: string): boolean | Unreadable {
  const text = input.trim()
  if (/^(on|true|yes|1)$/i.test(text)) return true
  return /^(off|false|no|0)$/i.test(text) ? false : new Unreadable('Choose yes or no.')
}

/** Without an offset the time is UTC, so the server's time zone never matters. */
export function readDate(input: string): Date | Unreadable {
  const match =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(
      plain(input),
    )
  if (!match) return new Unreadable('Enter the date as year-month-day, such as 2027-01-31.')
  const [, day, time = '00:00', offset = 'Z'] = match
  const date = new Date(`${day}T${time}${offset}`)
  // `Date` turns 30 February into a day in March.
  const real =
    !Number.isNaN(date.getTime()) && new Date(`${day}T00:00Z`).toISOString().startsWith(day!)
  return real ? date : new Unreadable('There is no such date.')
}
