// `autumn new` must run on Node 20, and from a git install, which lacks the package's dependencies.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SetupError } from '../../../core/config/setup-error.ts'
import { appName, manifest, pnpmSettings } from './manifest.ts'

const PACKAGE = fileURLToPath(new URL('../../../..', import.meta.url))
const TEMPLATE = join(PACKAGE, 'template')
/** What a freshly cloned, empty repository or a file manager leaves in a folder. */
const IGNORED_FILES = new Set(['.git', '.DS_Store'])

const contentOf = (folder: string): string[] =>
  readdirSync(folder).filter((name) => !IGNORED_FILES.has(name))

function checkIsEmpty(folder: string): void {
  const found = statSync(folder, { throwIfNoEntry: false })
  if (found && !found.isDirectory())
    throw new SetupError(`${folder} is a file. Choose another name.`)
  const names = found ? contentOf(folder) : []
  if (names.length === 0) return
  const examples = `${names.slice(0, 3).join(', ')}${names.length > 3 ? ', …' : ''}`
  throw new SetupError(`${folder} is not empty (${examples}). Choose a new or empty folder.`)
}

/** Packs the framework into the app's `vendor/`, so that installing it needs no registry. */
function vendorFramework(folder: string): string {
  const vendor = join(folder, 'vendor')
  const shell = process.platform === 'win32'
  mkdirSync(vendor)
  const { status, stderr, error } = spawnSync(
    'npm',
    [
      'pack',
      shell ? `"${PACKAGE}."` : PACKAGE,
      '--ignore-scripts',
      '--pack-destination=.',
      '--loglevel=error',
    ],
    { cwd: vendor, shell, encoding: 'utf8' },
  )
  const [tarball] = readdirSync(vendor)
  if (status === 0 && tarball) return `vendor/${tarball}`
  throw new SetupError(
    `npm, which must be on the PATH, could not pack the framework: ${error?.message ?? stderr}`,
  )
}

function write(folder: string, pinNode: boolean): void {
  const name = appName(basename(folder))
  const files: Record<string, string> = {
    'package.json': `${JSON.stringify(manifest(name, vendorFramework(folder), pinNode), null, 2)}\n`,
    'pnpm-workspace.yaml': pnpmSettings(),
  }
  for (const path of readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' })) {
    if (!statSync(join(TEMPLATE, path)).isFile()) continue
    const text = readFileSync(join(TEMPLATE, path), 'utf8')
    // npm leaves some dot files out of a package, so the template names them `dot-…`.
    files[path.replace(/^dot-/, '.')] = text.replaceAll('APP_NAME', name)
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

/** Writes the whole app, or leaves nothing behind. */
export function writeApp(folder: string, pinNode: boolean): void {
  let created: string | undefined
  try {
    checkIsEmpty(folder)
    created = mkdirSync(folder, { recursive: true })
  } catch (cause) {
    if (cause instanceof SetupError) throw cause
    const { code } = cause as NodeJS.ErrnoException
    throw new SetupError(`${folder} cannot be created (${code}). Choose another place.`, { cause })
  }
  try {
    write(folder, pinNode)
  } catch (error) {
    const written = created ? [created] : contentOf(folder).map((name) => join(folder, name))
    for (const path of written) rmSync(path, { recursive: true, force: true })
    throw error
  }
}
