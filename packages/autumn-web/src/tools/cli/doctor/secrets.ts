// A check's message can quote an error from a library or a plugin, which can contain a credential.
import { leaves } from '../../../core/config/layer.ts'
import type { LoadedConfig } from '../../../core/config/load.ts'
import { REDACTED, redact } from '../../../core/config/redact.ts'

// Redacting anything shorter would garble every message, and the gaps would reveal the secret.
const MIN_LENGTH = 4

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function secretsIn(config: LoadedConfig): string[] {
  const found: string[] = []
  for (const section of config.sections) {
    for (const [path, value] of leaves(config.values[section.name], [])) {
      for (const text of [value].flat().filter((each) => typeof each === 'string')) {
        const password = URL.parse(text)?.password
        if (password) found.push(password, decoded(password))
        else if (path.at(-1)?.endsWith('_env')) found.push(config.env[text] ?? '')
        else if (redact(section, path, text) === REDACTED) found.push(text)
      }
    }
  }
  return found.filter(({ length }) => length >= MIN_LENGTH).toSorted((a, b) => b.length - a.length)
}

/** Gives a function that hides URLs' credentials, and every secret that the app is configured with. */
export function createRedactor(config: LoadedConfig | undefined): (text: string) => string {
  const secrets = config ? secretsIn(config) : []
  return (text) =>
    secrets
      .reduce((rest, secret) => rest.replaceAll(secret, REDACTED), text)
      .replaceAll(/:\/\/(?!user:password@)\S*@/g, `://${REDACTED}@`)
}
