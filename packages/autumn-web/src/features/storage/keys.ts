import { HttpError } from '../../plugin/index.ts'

// S3's limit.
const MAX_BYTES = 1024

function faultOf(key: string): string | undefined {
  if (typeof key !== 'string' || key === '') return 'must be a string that is not empty'
  if (Buffer.byteLength(key) > MAX_BYTES) return `can be at most ${MAX_BYTES} bytes long`
  if (/[\p{Cc}\p{Cs}\\]/u.test(key)) return 'cannot hold a backslash or a control character'
  if (key.split('/').some((part) => part === '' || part === '.' || part === '..'))
    return 'is made of names joined by "/", none of them empty, "." or ".."'
  return undefined
}

/** Keys often hold what a visitor sent, so a bad one is a 400. */
export function checkKey(key: string): void {
  const fault = faultOf(key)
  if (fault) throw new HttpError(400, `A storage key ${fault}.`, { code: 'invalid_key' })
}
