import { join } from 'node:path'
import { expect, test } from 'vitest'
import { autumn, buildApp, makeApp } from '../support/apps.ts'
import { run } from '../support/processes.ts'

const page = 'export default () => <h1>Page</h1>'

test.each([
  [
    'two files for one URL',
    { 'app/routes/[a].tsx': page, 'app/routes/(group)/[b].tsx': page },
    /app\/routes\/\[a\]\.tsx and app\/routes\/\(group\)\/\[b\]\.tsx both claim/,
  ],
  [
    'a route with nothing to serve',
    { 'app/routes/empty.ts': 'export const get = 1' },
    /app\/routes\/empty\.ts has nothing to serve/,
  ],
  [
    'a hook in a server component',
    {
      'app/routes/index.tsx': `import { useState } from 'react'\nexport default () => useState(0)[0]`,
    },
    /app\/routes\/index\.tsx runs on the server, where useState does not exist.*'use client'/,
  ],
  [
    'server-only code in a client component',
    {
      'app/routes/index.tsx': `import { Widget } from '../widget.tsx'\nexport default () => <Widget />`,
      'app/widget.tsx': `'use client'\nimport { who } from './who.ts'\nexport const Widget = () => who()`,
      'app/who.ts': `import { cookies } from 'autumn-web'\nexport const who = () => cookies().get('a')`,
    },
    /app\/who\.ts imports cookies from 'autumn-web', which is server-only.*app\/widget\.tsx → app\/who\.ts/,
  ],
])('the build fails, naming the files: %s', async (_, files, message) => {
  await expect(buildApp(makeApp(undefined, files))).rejects.toThrow(message)
})

test('`autumn routes` lists the routes, and their types refuse dead paths and wrong params', async () => {
  const root = makeApp(undefined, {
    'app/routes/posts/[slug].tsx': page,
    'app/routes/feed.xml.ts': 'export const GET = () => new Response()',
    'app/use.tsx': `import { href, type PageProps } from 'autumn-web'
      import { Link } from 'autumn-web/ui'
      export const good = ({ params }: PageProps<'/posts/[slug]'>) => <Link href={href('/posts/[slug]', params)} />
      export const filled = <><Link href="/posts/one?a=1" /><Link href="https://example.com" /></>
      export const wrongParam = ({ params }: PageProps<'/posts/[slug]'>) => params.id
      export const deadHref = href('/nowhere')
      export const missingParam = href('/posts/[slug]')
      export const deadLink = <Link href="/nowhere" />`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        jsx: 'react-jsx',
        module: 'preserve',
        skipLibCheck: true,
      },
      include: ['app', '.autumn/*.d.ts'],
    }),
  })
  const { output } = await autumn(root, ['routes'])
  expect(output).toMatch(/^\/feed\.xml +GET +app\/routes\/feed\.xml\.ts$/m)
  expect(output).toMatch(/^\/posts\/\[slug\] +page /m)

  const checked = await run(
    process.execPath,
    [join(import.meta.dirname, '../../node_modules/typescript/bin/tsc')],
    { cwd: root },
  )
  expect(checked.output.match(/^\S+\(\d+/gm)).toEqual(
    [5, 6, 7, 8].map((line) => `app/use.tsx(${line}`),
  )
})
