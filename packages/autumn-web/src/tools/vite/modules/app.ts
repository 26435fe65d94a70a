import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { normalizePath, type Plugin } from 'vite'
import type { Tools } from '../../../plugin/tools.ts'
import { fromRoot } from '../paths.ts'
import { virtualModule } from './virtual-module.ts'

type Folder = NonNullable<Tools['folder']>

const BUILDERS = ['app/app.ts', 'app/app.tsx', 'app/app.js', 'app/app.jsx']
const text = JSON.stringify

/** Without tests, declarations, and whatever starts with `_` or a dot. */
function modulesIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .map(normalizePath)
    .filter((name) => /\.[jt]sx?$/.test(name) && !/(^|\/)[_.]|\.(test|d)\.\w+$/.test(name))
    .map((name) => `${folder}/${name}`)
    .toSorted()
}

function code(root: string, wanted: Folder[]): string {
  const builder = BUILDERS.find((file) => existsSync(join(root, file)))
  const folders = wanted.filter(({ path }) =>
    statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory(),
  )
  const imports: string[] = []
  const tables = wanted
    .filter(({ load }) => load !== false)
    .map(({ path }) => {
      const files = folders.some((each) => each.path === path) ? modulesIn(root, path) : []
      const modules = files.map((file) => {
        const name = `module${imports.length}`
        imports.push(`import * as ${name} from ${text(`/${file}`)}`)
        return `${text(file)}: ${name}`
      })
      return `${text(path)}: { ${modules} }`
    })
  return [
    ...folders.flatMap(({ entry }) => (entry ? `import ${text(entry)}` : [])),
    builder ? `import * as app from '/${builder}'` : '',
    ...imports,
    `export const builder = ${builder ? '{ ...app }.default ?? null' : 'undefined'}`,
    `export const folders = { ${tables} }`,
  ].join('\n')
}

/** `app/app.ts`, and the folders that plugins discover. */
export function appModule(tools: () => Tools[]): Plugin {
  const folders = (): Folder[] => tools().flatMap(({ folder }) => folder ?? [])
  return virtualModule('app', {
    dependsOn: (root, file) =>
      BUILDERS.includes(fromRoot(root, file)) ||
      folders().some(({ path }) => fromRoot(root, file).startsWith(`${path}/`)),
    generate: (root) => code(root, folders()),
  })
}
