import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { processWide } from '../config/brand.ts'

interface Cost {
  ln: number
  r: number
  p: number
}

// 32 MiB a hash, so that a burst of logins fits a small container; `p` makes up the time.
const COST: Cost = { ln: 15, r: 8, p: 3 }
const MAX_MEMORY = 512 * 1024 * 1024
const FORMAT = /^\$scrypt\$ln=(\d\d?),r=(\d\d?),p=(\d\d?)\$([A-Za-z\d+/]+)\$([A-Za-z\d+/]{43})$/

const base64 = (bytes: Buffer): string => bytes.toString('base64').replace(/=+$/, '')

// Node has four worker threads, which files, DNS and new database connections need too.
const AT_ONCE = 2
const turns = processWide('password turns', () => ({ taken: 0, waiting: [] as (() => void)[] }))

async function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  if (turns.taken < AT_ONCE) turns.taken++
  else await new Promise<void>((resolve) => turns.waiting.push(resolve))
  try {
    return await runScrypt(password, salt, cost)
  } finally {
    const next = turns.waiting.shift()
    if (next) next()
    else turns.taken--
  }
}

function runScrypt(password: string, salt: Buffer, { ln, r, p }: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose one and the same character.
    const text = password.normalize('NFKC')
    scrypt(text, salt, 32, { N: 2 ** ln, r, p, maxmem: MAX_MEMORY }, (error, key) =>
      error ? reject(error) : resolve(key),
    )
  })
}

/** A salted scrypt hash, which names its own parameters: `$scrypt$ln=15,r=8,p=3$<salt>$<hash>`. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16)
  const key = await derive(password, salt, COST)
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
  const key = await derive(password, Buffer.from(salt, 'base64'), cost)
  return expected !== undefined && timingSafeEqual(key, Buffer.from(expected, 'base64'))
}
