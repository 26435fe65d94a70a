import * as runtime from '@prisma/client/runtime/client'

/** The helpers and types that Prisma's documentation finds under this name. */
export const Prisma = {
  Decimal: runtime.Decimal,
  DbNull: runtime.DbNull,
  JsonNull: runtime.JsonNull,
  AnyNull: runtime.AnyNull,
  sql: runtime.sqltag,
  join: runtime.join,
  raw: runtime.raw,
  empty: runtime.empty,
  PrismaClientKnownRequestError: runtime.PrismaClientKnownRequestError,
  PrismaClientValidationError: runtime.PrismaClientValidationError,
}

export declare namespace Prisma {
  type Decimal = runtime.Decimal
  type Sql = runtime.Sql
  type JsonValue = runtime.JsonValue
  type JsonObject = runtime.JsonObject
  type InputJsonValue = runtime.InputJsonValue
  type PrismaClientKnownRequestError = runtime.PrismaClientKnownRequestError
}
