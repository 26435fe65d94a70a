import { Decimal } from '@prisma/client/runtime/client'
import { isPlain } from './keys.ts'

/**
 * Makes text match only itself in `contains`, `startsWith`, `endsWith` and a case-insensitive
 * `equals`, all of which Prisma turns into `LIKE`.
 *
 * @example db.post.findMany({ where: { title: { contains: escapeLike(query) } } })
 */
export function escapeLike(text: string): string {
  return text.replaceAll(/[\\%_]/g, '\\$&')
}

export type Plain<T> = T extends bigint | Decimal | Date | Uint8Array
  ? string
  : T extends object
    ? string extends keyof T
      ? T
      : T extends readonly (infer Item)[]
        ? PlainList<Item>
        : { [Key in keyof T]: Plain<T[Key]> }
    : T

// An interface, so that a recursive type such as Prisma's `JsonValue` is not unrolled for ever.
interface PlainList<Item> extends Array<Plain<Item>> {}

function convert(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(convert)
  if (isPlain(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, convert(item)]))
  if (value instanceof Date) return value.toJSON()
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
  return Decimal.isDecimal(value) ? value.toFixed() : value
}

/**
 * Copies rows for a page, a client component or JSON, with every digit kept: `BigInt` and `Decimal`
 * become digits, a `Date` ISO text, and `Bytes` base64. Prisma takes the first three back as they are.
 *
 * @example return Response.json(toPlain(await db.order.findMany()))
 */
export function toPlain<T>(value: T): Plain<T> {
  return convert(value) as Plain<T>
}
