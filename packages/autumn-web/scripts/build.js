// Plain JavaScript, since npm runs it on whichever Node it finds when it installs from git.
import { execFileSync } from 'node:child_process'
import { cpSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { bundleGenerator } from './prisma-generator/bundle.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'))

rmSync(join(root, 'dist'), { recursive: true, force: true })
execFileSync(process.execPath, [join(typescript, 'bin/tsc'), '-p', 'tsconfig.build.json'], {
  cwd: root,
  stdio: 'inherit',
})
cpSync(join(root, 'src'), join(root, 'dist'), {
  recursive: true,
  filter: (path) => statSync(path).isDirectory() || /\.(css|sql)$/.test(path),
})
await bundleGenerator(join(root, 'dist/features/db/schema/generator.cjs'))

const { sections } = await import('../dist/server/runtime/sections.js')
const { jsonSchemaOf } = await import('../dist/core/config/json-schema.js')
writeFileSync(join(root, 'autumn.schema.json'), JSON.stringify(jsonSchemaOf(sections), null, 2))
