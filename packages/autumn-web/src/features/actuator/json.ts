import { createResponse } from '../../plugin/index.ts'

const exact = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? String(value) : value

export function json(value: unknown, status: number = 200): Response {
  return createResponse(JSON.stringify(value ?? null, exact), {
    status,
    headers: {
      'content-type': 'application/json',
      'cache-control': 'no-store',
    },
  })
}
