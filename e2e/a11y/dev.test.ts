import { expect, onTestFinished, test } from 'vitest'
import { makeApp, startApp, writeFiles } from '../support/apps.ts'

const plain = (content: string) =>
  `export default () => <><title>Plain</title><h1>Plain</h1>${content}</>`

test('the dev server reports on each page, streamed or not, once for each change', async () => {
  const root = makeApp(undefined, {
    'app/routes/index.tsx': plain('<img src="a.png" />'),
    'app/gate.ts': 'export const gate = Promise.withResolvers()',
    'app/routes/open.ts': `import { gate } from '../gate.ts'
      export const GET = () => (gate.resolve(), new Response())`,
    'app/routes/slow/[id].tsx': `import { Suspense } from 'react'
      import { gate } from '../../gate.ts'
      const Late = () => gate.promise.then(() => <button />)
      export default () => <><title>Slow</title><Suspense fallback="Waiting"><Late /></Suspense></>`,
  })
  const app = await startApp(root, 'dev')
  onTestFinished(() => app.stop())
  const load = async (path: string) => (await fetch(app.url + path)).text()

  await load('/')
  await app.waitFor(
    /Accessibility: app\/routes\/index\.tsx \(\/\)\n.*image-alt.*\n.*<img src="a.png"/,
  )
  await load('/')

  let html = ''
  for await (const text of (await fetch(`${app.url}/slow/1`)).body.pipeThrough(
    new TextDecoderStream(),
  )) {
    html += text
    if (text.includes('Waiting')) await load('/open')
  }
  expect(html).toContain('<button>')
  await app.waitFor(/Accessibility: app\/routes\/slow\/\[id\]\.tsx \(\/slow\/1\)\n.*button-name/)
  expect(app.log().match(/image-alt/g)).toHaveLength(1)

  writeFiles(root, { 'app/routes/index.tsx': plain('<img src="a.png" alt="" />') })
  await expect.poll(() => load('/')).toContain('alt=""')
  await app.waitFor(/index\.tsx \(\/\) is clean now/)
})
