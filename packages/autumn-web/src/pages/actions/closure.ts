// Takes the place of plugin-rsc's encryption runtime, whose key is fixed at build time. These keys
// come from `security.secret`, so two builds accept each other's forms and the secret can rotate.
import { renderToReadableStream } from '@vitejs/plugin-rsc/react/rsc/server'
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto'
import { currentApp } from '../../core/app/scope.ts'
import { signingKeys } from '../../core/app/signing-keys.ts'
import { staleForm } from './stale.ts'

const CIPHER = 'aes-256-gcm'
const IV_BYTES = 12
const TAG_BYTES = 16
const keys = (): Buffer[] => signingKeys(currentApp('An inline action'), 'action closure').keys

export async function encryptActionBoundArgs(captured: unknown, actionId: string): Promise<string> {
  const iv = randomBytes(IV_BYTES)
  const cipher = createCipheriv(CIPHER, keys()[0]!, iv).setAAD(Buffer.from(actionId))
  const plain = Buffer.from(await new Response(renderToReadableStream(captured)).arrayBuffer())
  return Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]).toString(
    'base64url',
  )
}

function open(sealed: Buffer, key: Buffer, actionId: string): Buffer<ArrayBuffer> | undefined {
  try {
    const decipher = createDecipheriv(CIPHER, key, sealed.subarray(0, IV_BYTES), {
      authTagLength: TAG_BYTES,
    })
    decipher.setAAD(Buffer.from(actionId)).setAuthTag(sealed.subarray(-TAG_BYTES))
    return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()])
  } catch {
    return undefined
  }
}

export async function decryptActionBoundArgs(
  encrypted: unknown,
  actionId: string,
): Promise<unknown> {
  // The sender chose this value, which can be a promise that rejects, or only look like one.
  const text: unknown =
    encrypted instanceof Promise
      ? await new Promise((resolve) => void encrypted.then(resolve, resolve))
      : encrypted
  const sealed = Buffer.from(typeof text === 'string' ? text : '', 'base64url')
  const plain = keys()
    .map((key) => open(sealed, key, actionId))
    .find(Boolean)
  if (!plain) throw staleForm()
  const { createFromReadableStream } = await import('@vitejs/plugin-rsc/react/rsc/client')
  return createFromReadableStream(new Blob([plain]).stream())
}
