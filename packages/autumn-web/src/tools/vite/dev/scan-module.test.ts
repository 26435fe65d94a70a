import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeApp } from '../../../../../../e2e/support/apps.ts'
import { scanModule } from './scan-module.ts'

const scan = (code, name = 'a.tsx') => scanModule(join(makeApp(undefined, { [name]: code }), name))

test.each([
  ['\uFEFF// Mine.\r\n"use client"\r\n', 'use client'],
  [`/* ${'A long licence. '.repeat(200)} */'use strict';'use client'`, 'use client'],
  ["'use client'", 'use client'],
  ["'use server'\nexport async function save() {}", 'use server'],
  ["/*\n'use client'\n*/", undefined],
  ["const sample = `\n'use client'\n`", undefined],
  ["import 'a'\n'use client'", undefined],
  ["export async function save() {\n'use server'\n}", undefined],
])('the directive is found where JavaScript has one (%#)', (code, directive) =>
  expect(scan(code).directive).toBe(directive),
)

test.each(['a.ts', 'a.tsx'])(
  'the imports of %s are not those of comments, strings or types',
  (name) => {
    const code = `/*
import { a } from 'comment'
*/
  import {
    b, // (it's used below)
  } from 'indented'
import type { C } from 'types'
import 'effect'
export * from 'star'
export { e } from "named"
export type { G } from 'exported-types'
export const sample = \`
import h from 'string'
\``
    expect(scan(code, name).imports).toEqual(['indented', 'effect', 'star', 'named'])
  },
)

test('a .js file may hold JSX', () => {
  expect(scan("import A from 'a'\nexport default <A>It's</A>", 'a.js').imports).toEqual(['a'])
})

test('a syntax error does not stop the dev server from starting', () => {
  expect(scan('export default <p>').imports).toEqual([])
})
