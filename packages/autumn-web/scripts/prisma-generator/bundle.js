// Prisma's generator depends on packages that download native engines as they install, though it
// runs none of them. Bundled without those, it lets an app do without the `prisma` package.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'

const here = (name) => fileURLToPath(new URL(name, import.meta.url))

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`
}

export async function bundleGenerator(file) {
  const { output } = await build({
    input: here('entry.js'),
    platform: 'node',
    logLevel: 'silent',
    external: ['@prisma/prisma-schema-wasm', 'fast-glob', 'get-tsconfig', 'package-up'],
    treeshake: { moduleSideEffects: 'no-external' },
    resolve: { alias: { '@prisma/internals': here('internals.js') } },
    plugins: [
      {
        name: 'in-memory-generator',
        transform: {
          filter: { id: /client-generator-ts[\\/]dist[\\/]index\.mjs$/ },
          handler: (code) => `${code}\nexport { buildClient, validateDmmfAgainstDenylists }`,
        },
      },
    ],
    output: { file, format: 'cjs' },
  })
  const folders = output[0].moduleIds.flatMap(
    (id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [],
  )
  writeFileSync(`${file}.LICENSES.txt`, [...new Set(folders)].map(notice).join('\n\n'))
}
