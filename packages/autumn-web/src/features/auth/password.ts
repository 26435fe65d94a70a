import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { optionalExchange } from '../../plugin/index.ts'
import { withHashSlot } from './hash-queue.ts'

interface Cost {
  ln: number
  r: number
  p: number
}

// Each hash takes 32 MiB, so that a burst of logins fits a small container. `p` adds CPU cost
// instead.
const COST: Cost = { ln: 15, r: 8, p: 3 }
const MAX_MEMORY = 512 * 1024 * 1024
/**
 * The limit of N × r × p, to which a hash's time is proportional. It is about ten times `COST`'s.
 */
const MAX_WORK = 2 ** 23
const MAX_SALT_BYTES = 1024
/**
 * `normalize()` takes quadratic time on a run of combining accents, and blocks the process
 * meanwhile.
 */
const MAX_ACCENTS_IN_A_ROW = 256
const ACCENTS = /[\p{M}\uff9e\uff9f]+/gu
const FORMAT = /^\$scrypt\$ln=(\d\d?),r=(\d\d?),p=(\d\d?)\$([A-Za-z\d+/]+)\$([A-Za-z\d+/]{43})$/

const base64 = (bytes: Buffer): string => bytes.toString('base64').replace(/=+$/, '')

function checkCost({ ln, r, p }: Cost, salt: Buffer): void {
  // A parameter of 0 is refused, since Node would replace it with its own default.
  const work = 2 ** ln * r * p
  if (work > 0 && work <= MAX_WORK && salt.length <= MAX_SALT_BYTES) return
  throw new RangeError(
    `A stored scrypt hash has ln=${ln}, r=${r}, p=${p} and ${salt.length} bytes of salt. The limits ` +
      `are 2^ln × r × p from 1 to ${MAX_WORK}, and ${MAX_SALT_BYTES} bytes. Reset that password.`,
  )
}

const hasTooManyAccents = (password: string): boolean =>
  password.match(ACCENTS)?.some((run) => run.length > MAX_ACCENTS_IN_A_ROW) ?? false

function runScrypt(password: string, salt: Buffer, { ln, r, p }: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose one and the same character.
    const text = hasTooManyAccents(password) ? password : password.normalize('NFKC')
    scrypt(text, salt, 32, { N: 2 ** ln, r, p, maxmem: MAX_MEMORY }, (error, key) =>
      error ? reject(error) : resolve(key),
    )
  })
}

/** A salted scrypt hash, which names its own parameters: `$scrypt$ln=15,r=8,p=3$<salt>$<hash>`. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16)
  const request = optionalExchange()
  // A request that has begun to write, say by using up a reset link, must be able to finish.
  const refusable = request && !request.wrote ? request : undefined
  const key = await withHashSlot(refusable, () => runScrypt(password, salt, COST))
  return `$scrypt$ln=${COST.ln},r=${COST.r},p=${COST.p}$${base64(salt)}$${base64(key)}`
}

/**
 * Whether the password is the one that was hashed. Without a hash it takes as long and says no, so
 * the time of an answer does not tell whether an account exists.
 *
 * @example await verifyPassword(password, user?.passwordHash)
 */
export async function verifyPassword(
  password: string,
  hash: string | null | undefined,
): Promise<boolean> {
  const [, ln, r, p, salt = '', expected] = FORMAT.exec(hash ?? '') ?? []
  const cost = expected ? { ln: Number(ln), r: Number(r), p: Number(p) } : COST
  const saltBytes = Buffer.from(salt, 'base64')
  checkCost(cost, saltBytes)
  const key = await withHashSlot(optionalExchange(), () => runScrypt(password, saltBytes, cost))
  return expected !== undefined && timingSafeEqual(key, Buffer.from(expected, 'base64'))
}
