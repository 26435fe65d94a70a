import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '../..')

export const read = (file: string) => readFileSync(join(ROOT, file), 'utf8')

export const pages = [
  ...readdirSync(ROOT),
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'))

/** A page's code blocks. One that starts with a path in a comment is that file. */
export function blocksOf(page: string) {
  return [...read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({
    language: language!,
    code: code!,
    file: /^\/\/ ([\w/()[\].-]+\.tsx?)\b/.exec(code!)?.[1],
  }))
}
