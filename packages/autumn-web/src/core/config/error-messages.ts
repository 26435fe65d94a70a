import type { z } from 'zod'
import { distance } from 'fastest-levenshtein'
import { isTable, type Layer, leaves, valueAt } from './layer.ts'
import { redact } from './redact.ts'
import type { ConfigSection } from './section.ts'
import { SetupError } from './setup-error.ts'
import { childOf, choices, inWords, keysOf, type Shape, shapeOf } from './shape.ts'
import { variableFor } from './env-variables.ts'
import { normalizeName } from './coerce.ts'

/** The known name that is most like this one. A name that contains the other counts as close. */
function nearest(name: string, known: readonly string[]): string | undefined {
  const wanted = normalizeName(name)
  const score = (candidate: string): number => {
    const other = normalizeName(candidate)
    const apart = distance(wanted, other)
    return other.includes(wanted) || wanted.includes(other) ? apart / 3 : apart
  }
  return known.toSorted((a, b) => score(a) - score(b))[0]
}

const isVariable = (source: string): boolean => source.startsWith('AUTUMN_')

/** Its value is not shown, since the key may be a misspelt secret. */
function unknownKey(path: string[], source: string, meant: string[] | undefined): string {
  const name = meant && (isVariable(source) ? variableFor(meant) : meant.join('.'))
  const fix = name ? `Did you mean ${name}?` : 'Remove it.'
  return `${path.join('.')} (${source})\n    This key is unknown. ${fix}`
}

export function unknownSections(layer: Layer, sections: readonly ConfigSection[]): string[] {
  const names = sections.map(({ name }) => name)
  return Object.entries(layer.values).flatMap(([name, value]) => {
    if (names.includes(name) || name === '$schema') return []
    const source = layer.source([name])
    if (name === 'profile')
      return `profile (${source})\n    Choose the profile with AUTUMN_PROFILE instead.`
    // A key above the first [table] most likely lacks its header.
    const holder = !isTable(value) && sections.find((each) => name in each.schema.shape)
    if (holder) return unknownKey([name], source, [holder.name, name])
    const rest = isVariable(source) ? leaves(value)[0]![0] : []
    const meant = nearest(name, names)!
    const isTypo = distance(normalizeName(name), meant) <= 2
    const hint = isTypo ? '' : ' If it belongs to a plugin, add the plugin in app/app.ts.'
    return unknownKey([name, ...rest], source, [meant, ...rest]) + hint
  })
}

/** Each layer is checked by itself, so a mistake is found even where a higher layer hides it. */
export function unknownKeys(value: unknown, shape: Shape, path: string[], layer: Layer): string[] {
  if (Array.isArray(value)) {
    const items = { anyOf: choices(shape).flatMap((option) => option.items ?? []) }
    return value.flatMap((item) => unknownKeys(item, items, path, layer))
  }
  if (!isTable(value) || !choices(shape).some(({ type }) => type === 'object')) return []
  return Object.entries(value).flatMap(([key, inner]) => {
    const child = childOf(shape, key)
    if (child) return unknownKeys(inner, child, [...path, key], layer)
    const meant = nearest(key, keysOf(shape))
    return unknownKey(
      [...path, key],
      layer.source([...path, key]),
      meant ? [...path, meant] : undefined,
    )
  })
}

const show = (value: unknown): string =>
  typeof value === 'number' || typeof value === 'bigint' ? String(value) : JSON.stringify(value)

/** @param input the section's merged values */
export function invalidValues(
  section: ConfigSection,
  input: unknown,
  issues: readonly z.core.$ZodIssue[],
  sourceOf: (path: string[]) => string,
): string[] {
  return issues.flatMap((issue) => {
    if (issue.code === 'unrecognized_keys') return []
    const listAt = issue.path.findIndex((part) => typeof part !== 'string')
    const path = issue.path.slice(0, listAt < 0 ? undefined : listAt) as string[]
    const whole = [section.name, ...path]
    const shape = path.reduce<Shape>((outer, key) => childOf(outer, key) ?? {}, shapeOf(section))
    const value = valueAt(input, path)
    const reason = /^(Invalid (input|option)|Too (big|small): expected (number|int))/.test(
      issue.message,
    )
      ? ''
      : issue.message.replace(/\.?$/, '. ')
    const custom = issue.code === 'custom'
    if (value === undefined) {
      const fix = `Set it in autumn.toml or as ${variableFor(whole)}, to ${inWords(shape)}.`
      return `${whole.join('.')} is not set\n    ${custom ? reason : ''}${fix}`
    }
    const item = listAt < 0 ? '' : `Look at item ${Number(issue.path[listAt]) + 1}. `
    const fix = `${item}${reason}${custom ? '' : `Use ${inWords(shape)}.`}`.trim()
    const shown = show(redact(section, path, value))
    return `${whole.join('.')} = ${shown} (${sourceOf(whole)})\n    ${fix}`
  })
}

export function configError(problems: string[]): SetupError {
  const distinct = [...new Set(problems)]
  const count = distinct.length === 1 ? 'a problem' : `${distinct.length} problems`
  return new SetupError([`The configuration has ${count}:`, ...distinct].join('\n\n  '))
}
