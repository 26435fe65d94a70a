import { z } from 'zod'
import type { ConfigSection } from './section.ts'

/** What a key accepts, as JSON Schema: one form for all of Zod's wrappers and versions. */
export interface Shape {
  type?: string | string[]
  description?: string
  default?: unknown
  enum?: unknown[]
  const?: unknown
  format?: string
  minimum?: number
  exclusiveMinimum?: number
  maximum?: number
  items?: Shape
  properties?: Record<string, Shape>
  additionalProperties?: Shape | boolean
  anyOf?: Shape[]
  oneOf?: Shape[]
  allOf?: Shape[]
}

const shapes = new WeakMap<object, Shape>()

export function shapeOf({ schema }: ConfigSection): Shape {
  if (!shapes.has(schema)) {
    const options = { io: 'input', unrepresentable: 'any', target: 'draft-7' } as const
    shapes.set(schema, z.toJSONSchema(schema, options) as Shape)
  }
  return shapes.get(schema)!
}

/** The members of a union, or the shape itself. */
export function choices(shape: Shape): Shape[] {
  if (Array.isArray(shape.type)) return shape.type.map((type) => ({ ...shape, type }))
  return (shape.anyOf ?? shape.oneOf ?? shape.allOf)?.flatMap(choices) ?? [shape]
}

export const keysOf = (shape: Shape): string[] => [
  ...new Set(choices(shape).flatMap(({ properties = {} }) => Object.keys(properties))),
]

/** The shape of a table's key; `undefined` when the table has no such key. */
export function childOf(shape: Shape, key: string): Shape | undefined {
  const found = choices(shape).flatMap(({ type, properties = {}, additionalProperties }) => {
    if (Object.hasOwn(properties, key)) return properties[key]!
    if (typeof additionalProperties === 'object') return additionalProperties
    return type === undefined || additionalProperties ? {} : []
  })
  return found.length > 1 ? { anyOf: found } : found[0]
}

export const wordsOf = (shape: Shape): unknown[] | undefined =>
  shape.enum ?? ('const' in shape ? [shape.const] : undefined)

const FORMATS: Record<string, string> = {
  uri: 'a URL',
  email: 'an email address',
  ipv4: 'an IP address',
  ipv6: 'an IP address',
  cidrv4: 'a CIDR range',
  cidrv6: 'a CIDR range',
}

function numberInWords({ type, minimum, exclusiveMinimum, maximum }: Shape): string {
  const noun = type === 'integer' ? 'a whole number' : 'a number'
  const [low, high] = [minimum, maximum].map((bound) =>
    Math.abs(bound ?? Infinity) < Number.MAX_SAFE_INTEGER ? bound : undefined,
  )
  const start =
    exclusiveMinimum === undefined
      ? low !== undefined && `from ${low}`
      : `above ${exclusiveMinimum}`
  return [noun, start, high !== undefined && `up to ${high}`].filter(Boolean).join(' ')
}

/** What a key accepts, in words: `a whole number from 0 up to 65535`. */
export function inWords(shape: Shape): string {
  const each = choices(shape).flatMap((choice) => {
    const words = wordsOf(choice)
    if (words) return words.map((word) => JSON.stringify(word))
    if (choice.type === 'integer' || choice.type === 'number') return numberInWords(choice)
    if (choice.type === 'boolean') return ['true', 'false']
    if (choice.type === 'array') return `a list (each ${inWords(choice.items ?? {})})`
    if (choice.type === 'object') return 'a table'
    if (choice.type === 'string') return FORMATS[choice.format ?? ''] ?? 'text'
    return choice.type === 'null' ? [] : 'any value'
  })
  return [...new Set(each)].join(', ').replace(/, ([^,]*)$/, ' or $1')
}
