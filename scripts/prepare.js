// Builds the framework when it is installed from a git URL. Plain JavaScript, for Node 20.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

const folder = new URL('../packages/autumn-web/', import.meta.url)

if (!existsSync(new URL('dist', folder))) {
  // npm installs only the root of a pnpm workspace, and the declarations need the libraries' types.
  if (!existsSync(new URL('node_modules', folder))) {
    execSync(
      'npm install --prefix . --global=false --include=dev --ignore-scripts --no-package-lock --no-audit --no-fund',
      { cwd: folder, stdio: 'inherit' },
    )
  }
  await import('../packages/autumn-web/scripts/build.js')
}
