import { createRequire } from 'node:module'
import { join } from 'node:path'
import { SetupError } from '../core/config/setup-error.ts'

/**
 * Loads an optional peer dependency from the app's folder, in a way that the bundler does not
 * follow.
 *
 * @param purpose what needs it, such as `'S3 storage'`
 * @param install every package to install with it
 */
export function requireOptional<T>(
  root: string,
  name: string,
  purpose: string,
  install: string = name,
): T {
  const require = createRequire(join(root, 'package.json'))
  try {
    require.resolve(name)
  } catch (cause) {
    throw new SetupError(`${purpose} needs ${name}. Run: npm install ${install}`, { cause })
  }
  return require(name) as T
}
