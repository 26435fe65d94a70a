// Plain JavaScript, since npm runs it on whichever Node it finds when it installs from git.
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { bundleGenerator } from './prisma-generator/bundle.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'))

/**
 * Replaces each `import text from './file?raw'` with the file's text. Only Vite understands that
 * import, and the package must load in plain Node too.
 */
function inlineRawImports(folder) {
  const RAW_IMPORT = /^import (\w+) from ['"](\..+)\?raw['"];$/gm
  for (const path of readdirSync(folder, { recursive: true })) {
    if (!path.endsWith('.js')) continue
    const file = join(folder, path)
    const code = readFileSync(file, 'utf8')
    const inlined = code.replaceAll(RAW_IMPORT, (_, name, source) => {
      return `const ${name} = ${JSON.stringify(readFileSync(join(dirname(file), source), 'utf8'))};`
    })
    if (inlined !== code) writeFileSync(file, inlined)
  }
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
execFileSync(process.execPath, [join(typescript, 'bin/tsc'), '-p', 'tsconfig.build.json'], {
  cwd: root,
  stdio: 'inherit',
})
cpSync(join(root, 'src'), join(root, 'dist'), {
  recursive: true,
  filter: (path) => statSync(path).isDirectory() || /\.(css|eta|sql)$/.test(path),
})
inlineRawImports(join(root, 'dist'))
await bundleGenerator(join(root, 'dist/features/db/schema/generator.cjs'))

const { sections } = await import('../dist/server/runtime/sections.js')
const { jsonSchemaOf } = await import('../dist/core/config/json-schema.js')
writeFileSync(join(root, 'autumn.schema.json'), JSON.stringify(jsonSchemaOf(sections), null, 2))
