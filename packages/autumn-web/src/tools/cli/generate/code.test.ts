import { expect, test } from 'vitest'
import { object, render } from './code.ts'
import { namesOf } from './names.ts'

const post = { names: namesOf('Post'), delegate: 'post', path: '/posts', row: 'post' }
const LONG = 'x'.repeat(85)

test('an object is broken only as far as its line needs', () => {
  const find = (query) =>
    render('scaffold/find.ts', { ...post, idKind: 'int', idSchema: 'z', query })
  expect(find(object('a', `b: ${object('c')}`))).toContain('findUnique({ a, b: { c } })\n')
  expect(find(object(`a: ${object(LONG)}`, `b: ${object(LONG, LONG)}`))).toContain(`findUnique({
    a: { ${LONG} },
    b: {
      ${LONG},
      ${LONG},
    },
  })
`)
})

test('a long JSX child gets a line of its own', () => {
  const details = [{ label: 'A', value: LONG }]
  expect(render('scaffold/show.tsx', { ...post, title: 'title', details })).toContain(`
        <dd>
          {${LONG}}
        </dd>
      </dl>`)
})

test('a value that is missing is an error, and never "undefined" in the app', () => {
  expect(() => render('scaffold/new.tsx', { names: {}, guarded: false })).toThrow('undefined')
})
