import { DevalueError, parse, stringify } from 'devalue'
import { Prisma } from '../db/client/prisma.ts'
import { PermanentError } from './errors.ts'

/**
 * Text that gives the value back with its dates, bigints, decimals, maps and sets.
 *
 * @param what names the value in the error
 */
export function encode(value: unknown, what: string): string {
  try {
    const text = stringify(value, {
      Buffer: (each) => Buffer.isBuffer(each) && [each.toString('base64')],
      Decimal: (each) => Prisma.Decimal.isDecimal(each) && each.valueOf(),
    })
    // PostgreSQL does not store half a surrogate pair.
    return text.replaceAll(/\p{Cs}/gu, (half) => JSON.stringify(half).slice(1, -1))
  } catch (error) {
    if (!(error instanceof DevalueError)) throw error
    throw new PermanentError(
      `${what} cannot be stored${error.path && ` at ${error.path}`}: ${error.message}. ` +
        'Use plain data, such as the id of a row.',
    )
  }
}

export function decode(text: string): unknown {
  return parse(text, {
    Buffer: ([base64]) => Buffer.from(base64, 'base64'),
    Decimal: (digits) => new Prisma.Decimal(digits),
  })
}
