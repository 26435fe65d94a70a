// The one way in which values are stored as text: job arguments, cache entries and carried context.
import { DevalueError, parse, stringify } from 'devalue'

export type DecimalClass = new (digits: string) => object

export interface EncodeOptions {
  /** Makes the error for a value that is not data. `place` is empty, or such as `" at .user"`. */
  refuse?(place: string, reason: string): Error
  /** Is told the class of each decimal, which `decodeValue` will need. */
  onDecimal?(type: DecimalClass): void
}

/** Text that gives the value back with its dates, bigints, decimals, maps, sets and bytes. */
export function encodeValue(value: unknown, { refuse, onDecimal }: EncodeOptions = {}): string {
  try {
    const text = stringify(value, {
      Buffer: (each) => Buffer.isBuffer(each) && [each.toString('base64')],
      Decimal(each) {
        if (each?.[Symbol.toStringTag] !== 'Decimal') return false
        onDecimal?.(each.constructor)
        return each.valueOf()
      },
    })
    // A lone surrogate is escaped, since neither UTF-8 nor PostgreSQL can store one.
    if (text.isWellFormed()) return text
    return text.replaceAll(/\p{Cs}/gu, (half) => JSON.stringify(half).slice(1, -1))
  } catch (error) {
    if (!(error instanceof DevalueError)) throw error
    const place = error.path ? ` at ${error.path}` : ''
    throw (
      refuse?.(place, error.message) ??
      new TypeError(`The value cannot be stored${place}: ${error.message}. Use plain data.`)
    )
  }
}

export function decodeValue(text: string, Decimal?: DecimalClass): unknown {
  return parse(text, {
    Buffer: ([base64]) => Buffer.from(base64, 'base64'),
    Decimal(digits) {
      if (Decimal) return new Decimal(digits)
      throw new Error('A stored value holds a Decimal, and this process knows no such class.')
    },
  })
}
