import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { autumn, makeApp, writeFiles } from '../support/apps.ts'
import { run } from '../support/processes.ts'
import { blocksOf, pages, read, ROOT } from './manual.ts'

const prose = (page: string) => read(page).replaceAll(/^```.*?^```$/gms, '')

function anchorsOf(page: string) {
  const headings = [...prose(page).matchAll(/^#+ (.*)/gm)]
  return headings.map(([, text]) =>
    text!
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

test('every link leads to a file and a heading, and the README lists every page', () => {
  const dead = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(
      ([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page
        const found =
          existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        return found ? [] : `${page}: ${link}`
      },
    ),
  )
  expect(dead).toEqual([])
  expect(
    pages.filter((page) => page !== 'README.md' && !read('README.md').includes(`(${page})`)),
  ).toEqual([])
})

test('every TypeScript sample type-checks', async () => {
  const root = makeApp(undefined, {
    'prisma/schema.prisma': readFileSync(join(import.meta.dirname, 'samples.prisma'), 'utf8'),
    'app/app.ts': `import 'autumn-web/db'\nimport { createApp } from 'autumn-web'\nexport default createApp()`,
    'tsconfig.json': JSON.stringify({
      extends: join(ROOT, 'packages/autumn-web/template/tsconfig.json'),
      compilerOptions: { moduleDetection: 'force' },
      // Without the route types, since the samples' routes do not exist.
      include: ['samples', '.autumn/*.d.ts'],
      exclude: ['.autumn/routes.d.ts'],
    }),
  })
  expect(await autumn(root, ['routes'])).toMatchObject({ code: 0 })
  for (const page of pages) {
    blocksOf(page).forEach(({ language, code, file }, index) => {
      if (/^tsx?$/.test(language))
        writeFiles(root, { [`samples/${page}/${file ?? `app/${index}.${language}`}`]: code })
    })
  }
  const checked = await run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], {
    cwd: root,
  })
  expect(checked).toEqual({ code: 0, output: '' })
})
