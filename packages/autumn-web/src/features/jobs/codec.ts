import { decodeValue, encodeValue } from '../../plugin/index.ts'
import { Prisma } from '../db/plugin.ts'
import { PermanentError } from './errors.ts'

/** @param what names the value in the error */
export const encode = (value: unknown, what: string): string =>
  encodeValue(value, {
    refuse: (place, reason) =>
      new PermanentError(
        `${what} cannot be stored${place}: ${reason}. Use plain data, such as the id of a row.`,
      ),
  })

export const decode = (text: string): unknown => decodeValue(text, Prisma.Decimal)
