import { DevalueError, parse, stringify } from 'devalue'
import type { App } from '../../core/app/app.ts'
import { DECIMAL } from './store.ts'

type DecimalType = new (text: string) => object

/** The class that this process last cached, else Prisma's: another replica may have stored it. */
function decimalType(app: App): DecimalType {
  const type = app.services.get(DECIMAL) ?? app.extension(DECIMAL)
  if (type) return type as DecimalType
  throw new Error('An entry holds a Decimal, and this process has not met that class yet.')
}

/** @param what completes "cached() cannot …" in the error, and `fix` follows it */
export function encode(app: App, value: unknown, what: string, fix: string): string {
  try {
    const text = stringify(value, {
      Buffer: (each) => Buffer.isBuffer(each) && [each.toString('base64')],
      Decimal(each) {
        if (each?.[Symbol.toStringTag] !== 'Decimal') return false
        app.services.set(DECIMAL, each.constructor)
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
