import { X509Certificate } from 'node:crypto'
import { basename, dirname, resolve } from 'node:path'
import { SetupError } from '../../core/config/setup-error.ts'
import { readText } from '../../core/config/text.ts'

const PEM = /-----BEGIN CERTIFICATE-----([^-]+)-----END CERTIFICATE-----/g

/** The certificates in `mail.smtp.ca_file`. TLS would pass over a broken one in silence. */
export function readAuthorities(root: string, file: string): string[] {
  const path = resolve(root, file)
  const found = [...readText(dirname(path), basename(path)).matchAll(PEM)]
  if (found.length === 0) throw new SetupError(`${file} is missing, or holds no PEM certificate.`)
  try {
    return found.map(([, body]) => new X509Certificate(Buffer.from(body!, 'base64')).toString())
  } catch (cause) {
    throw new SetupError(`${file} holds a damaged certificate.`, { cause })
  }
}
