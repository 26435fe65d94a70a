import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'
import { fromRoot, ROUTES_FOLDER } from '../paths.ts'
import { type Scan, type ScannedFolder, scanRoutes } from './scan-routes.ts'
import { virtualModule } from './virtual-module.ts'

const text = JSON.stringify
const source = (file: string): string =>
  `{ file: ${text(file)}, load: () => import(${text(`/${file}`)}) }`

function manifestCode({ folders, routes, fallbacks }: Scan): string {
  const names = new Map(folders.map((folder, index) => [folder, `folder${index}`]))
  const list = (some: ScannedFolder[]): string => `[${some.map((folder) => names.get(folder))}]`
  const declarations = folders.map((folder) => {
    const files = Object.entries(folder.files).map(([role, file]) => `${role}: ${source(file)}`)
    return `const ${names.get(folder)} = { name: ${text(folder.name)}, path: ${text(folder.path)}, ${files} }`
  })
  const entries = routes.map(
    (route) =>
      `{ path: ${text(route.path)}, source: ${source(route.file)}, folders: ${list(route.folders)} }`,
  )
  return `${declarations.join('\n')}
export default { root: folder0, routes: [${entries.join(',\n')}], fallbacks: [${fallbacks.map(list)}] }`
}

/** Writes `.autumn/routes.d.ts`, which types `PageProps`, `href` and `<Link>`. */
function writeRouteTypes(root: string, { routes }: Scan): void {
  const file = join(root, '.autumn/routes.d.ts')
  const code = `// Generated from app/routes.
import 'autumn-web'

declare module 'autumn-web' {
  interface Routes {
${routes.map(({ path }) => `    ${text(path)}: true\n`).join('')}  }
}
`
  if (existsSync(file) && readFileSync(file, 'utf8') === code) return
  mkdirSync(join(root, '.autumn'), { recursive: true })
  writeFileSync(file, code)
}

export function routes(): Plugin {
  return virtualModule('routes', {
    dependsOn: (root, file) => fromRoot(root, file).startsWith(`${ROUTES_FOLDER}/`),
    generate(root) {
      const scan = scanRoutes(root)
      writeRouteTypes(root, scan)
      return manifestCode(scan)
    },
  })
}
