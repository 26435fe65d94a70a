// Writes the reference in docs/configuration.md from the schema. Run: pnpm docs:config
import { readFileSync, writeFileSync } from 'node:fs'
import { valueAt } from '../packages/autumn-web/src/core/config/layer.ts'
import type { ConfigSection } from '../packages/autumn-web/src/core/config/section.ts'
import { inWords, type Shape, shapeOf } from '../packages/autumn-web/src/core/config/shape.ts'
import { sections } from '../packages/autumn-web/src/server/runtime/sections.ts'

export const PAGE: URL = new URL('../docs/configuration.md', import.meta.url)
const START = '## Reference\n'

const code = (value: unknown): string => `\`${JSON.stringify(value).replaceAll('","', '", "')}\``

function rows(section: ConfigSection, shape: Shape, path: string[]): string[] {
  if (shape.properties) {
    const keys = Object.entries(shape.properties)
    return keys.flatMap(([key, inner]) => rows(section, inner, [...path, key]))
  }
  const key = path.join('.')
  const inProfiles = Object.entries(section.profiles ?? {}).flatMap(([profile, values]) =>
    valueAt(values, path) === undefined ? [] : `${profile}: ${code(valueAt(values, path))}`,
  )
  const defaults = ['default' in shape ? code(shape.default) : 'none', ...inProfiles]
  const meaning = [
    shape.description,
    section.env?.[key] && `Also \`${section.env[key]}\`.`,
    section.secrets?.includes(key) && 'Secret.',
  ]
  const cells = [
    `\`${section.name}.${key}\``,
    inWords(shape),
    defaults.join('; '),
    meaning.filter(Boolean).join(' '),
  ]
  return [`| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`]
}

/** The page, with everything below its last heading written anew. */
export function withReference(page: string): string {
  const tables = sections
    .toSorted((a, b) => a.name.localeCompare(b.name))
    .flatMap((section) => [
      `### [${section.name}]\n`,
      '| Key | Takes | Default | Meaning |',
      '| --- | --- | --- | --- |',
      `${rows(section, shapeOf(section), []).join('\n')}\n`,
    ])
  return [
    page.split(START)[0] + START,
    '<!-- Written by `pnpm docs:config`. -->\n',
    ...tables,
  ].join('\n')
}

if (import.meta.main) writeFileSync(PAGE, withReference(readFileSync(PAGE, 'utf8')))
