import { DevalueError, parse, stringify } from 'devalue'
import type { App } from '../app/app.ts'
import { requireOptional } from '../app/optional.ts'

type DecimalType = new (text: string) => object
const DECIMAL_TYPE = 'cache.decimalType'

/** The class that this process last cached, else Prisma's: another replica may have stored it. */
function decimalType(app: App): DecimalType {
  const seen = app.services.get(DECIMAL_TYPE) as DecimalType | undefined
  if (seen) return seen
  const runtime = '@prisma/client/runtime/client'
  const { Decimal } = requireOptional<{ Decimal: DecimalType }>(app.root, runtime, 'A Decimal')
  app.services.set(DECIMAL_TYPE, Decimal)
  return Decimal
}

/** @param what completes "cached() cannot …" in the error, and `fix` follows it */
export function encode(app: App, value: unknown, what: string, fix: string): string {
  try {
    const text = stringify(value, {
      Buffer: (each) => Buffer.isBuffer(each) && [each.toString('base64')],
      Decimal(each) {
        if (each?.[Symbol.toStringTag] !== 'Decimal') return false
        app.services.set(DECIMAL_TYPE, each.constructor)
        return each.valueOf()
      },
    })
    // Half an emoji would not survive UTF-8.
    if (text.isWellFormed()) return text
    return text.replaceAll(/\p{Cs}/gu, (half) => JSON.stringify(half).slice(1, -1))
  } catch (cause) {
    if (!(cause instanceof DevalueError)) throw cause
    const place = cause.path ? ` at ${cause.path}` : ''
    throw new TypeError(`cached() cannot ${what}${place} (${cause.message}). ${fix}`)
  }
}

export function decode(app: App, text: string): unknown {
  return parse(text, {
    Buffer: ([base64]) => Buffer.from(base64, 'base64'),
    Decimal: (digits) => new (decimalType(app))(digits),
  })
}
