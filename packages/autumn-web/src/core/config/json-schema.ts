import type { ConfigSection } from './section.ts'
import { type Shape, shapeOf } from './shape.ts'

/** Makes every key optional, since another layer may supply it, and forbids unknown keys. */
function forFiles(shape: Shape): Shape {
  const { $schema, required, ...rest } = shape as Shape & { $schema?: string; required?: string[] }
  if (!shape.properties) return rest
  const properties = Object.entries(shape.properties).map(([key, inner]) => [key, forFiles(inner)])
  return { additionalProperties: false, ...rest, properties: Object.fromEntries(properties) }
}

/** The schema of `autumn.toml`, for editors. Other tables are allowed, as plugins have their own. */
export function jsonSchemaOf(sections: readonly ConfigSection[]): object {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'autumn.toml',
    type: 'object',
    properties: Object.fromEntries(sections.map((each) => [each.name, forFiles(shapeOf(each))])),
    additionalProperties: { type: 'object' },
  }
}
