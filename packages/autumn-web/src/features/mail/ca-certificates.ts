import { X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { decodeText, SetupError } from '../../plugin/index.ts'

const PEM = /-----BEGIN CERTIFICATE-----([^-]+)-----END CERTIFICATE-----/g

function read(path: string, name: string): string {
  try {
    return decodeText(readFileSync(path))
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    if (code === 'ENOENT') return ''
    throw new SetupError(`${name} cannot be read (${code}). Make it a readable file.`, { cause })
  }
}

/**
 * The certificates in `mail.smtp.ca_file`. They are parsed here, since TLS silently skips a broken
 * one.
 */
export function readCaCertificates(root: string, file: string): string[] {
  const path = resolve(root, file)
  const found = [...read(path, file).matchAll(PEM)]
  if (found.length === 0) throw new SetupError(`${file} is missing, or holds no PEM certificate.`)
  try {
    return found.map(([, body]) => new X509Certificate(Buffer.from(body!, 'base64')).toString())
  } catch (cause) {
    throw new SetupError(`${file} holds a damaged certificate.`, { cause })
  }
}
