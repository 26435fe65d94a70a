import { respond } from '../../core/http/responses.ts'

const exact = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? String(value) : value

export function json(value: unknown, status: number = 200): Response {
  return respond(JSON.stringify(value ?? null, exact), status, {
    'content-type': 'application/json',
    'cache-control': 'no-store',
  })
}
