import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { normalizePath, type Plugin } from 'vite'
import { fromRoot } from '../paths.ts'
import { virtualModule } from './virtual-module.ts'

const BUILDERS = ['app/app.ts', 'app/app.tsx', 'app/app.js', 'app/app.jsx']
const JOBS = 'app/jobs'
const MAILERS = 'app/mailers'

function jobFiles(root: string): string[] {
  if (!existsSync(join(root, JOBS))) return []
  return readdirSync(join(root, JOBS), { recursive: true, encoding: 'utf8' })
    .map((name) => `${JOBS}/${normalizePath(name)}`)
    .filter((file) => /\.[jt]sx?$/.test(file) && !/\/[_.]|\.(test|d)\.\w+$/.test(file))
    .toSorted()
}

export function appModule(): Plugin {
  return virtualModule('app', {
    dependsOn: (root, file) =>
      BUILDERS.includes(fromRoot(root, file)) ||
      [JOBS, MAILERS].some((folder) => fromRoot(root, file).startsWith(`${folder}/`)),
    generate(root) {
      const builder = BUILDERS.find((file) => existsSync(join(root, file)))
      const jobs = jobFiles(root)
      return [
        // So that a mailer has its preview before any route uses it.
        existsSync(join(root, MAILERS)) ? `import 'autumn-web/mail'` : '',
        builder ? `import * as app from '/${builder}'` : '',
        `export const builder = ${builder ? '{ ...app }.default ?? null' : 'undefined'}`,
        ...jobs.map((file, index) => `import * as job${index} from ${JSON.stringify(`/${file}`)}`),
        `export const jobModules = { ${jobs.map((file, index) => `${JSON.stringify(file)}: job${index}`)} }`,
      ].join('\n')
    },
  })
}
