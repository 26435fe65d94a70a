import { quote, render } from '../code.ts'
import { uncapitalize } from '../names.ts'
import type { Column } from './columns.ts'

interface SmokeTest {
  /** The list's URL. */
  path: string
  role: string
  canCreate: boolean
  /** The columns that the form requires, each with its dropdown's values. */
  inputs: { column: Column; options: string[] | undefined }[]
}

/** Code for a valid value. It is unique if it can be, so the test can run twice on one server. */
function sample(column: Column, options: string[] | undefined): string {
  const { type, native, length } = column
  if (column.relation) return `await firstChoice('${column.name}')`
  if (options) return quote(options[0]!)
  if (native === 'Uuid') return 'crypto.randomUUID()'
  if (native === 'Inet') return "'192.0.2.1'"
  if (type === 'String') {
    if (length && length < 50) return `crypto.randomUUID().slice(0, ${Math.min(length, 36)})`
    return /email/i.test(column.name)
      ? '`${crypto.randomUUID()}@example.com`'
      : 'crypto.randomUUID()'
  }
  if (type === 'DateTime') {
    if (native === 'Date') return "'2030-01-31'"
    return native === 'Time' || native === 'Timetz' ? "'14:30'" : 'new Date().toISOString()'
  }
  if (type === 'Int' || type === 'BigInt') return 'String(Date.now() % 30_000)'
  return type === 'Boolean' ? "'on'" : type === 'Json' ? "'{}'" : "'0.5'"
}

export function smokeTestFile({ inputs, ...test }: SmokeTest): string {
  const parents = inputs.flatMap(({ column }) => column.relation?.model ?? [])
  return render('admin/test.ts', {
    ...test,
    parents: [...new Set(parents)].map(uncapitalize),
    inputs: inputs.map(({ column, options }) => ({
      name: column.name,
      value: sample(column, options),
    })),
  })
}
