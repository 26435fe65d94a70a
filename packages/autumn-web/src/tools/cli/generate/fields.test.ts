import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { SetupError } from '../../../core/config/setup-error.ts'
import { parseField, parseFields } from './fields.ts'
import { modelNames, namesOf } from './names.ts'

const seeded = { seed: 7, numRuns: 500 }
const words = fc.array(fc.stringMatching(/^[a-z]{2,8}$/), { minLength: 1, maxLength: 3 })
const upperFirst = (word) => word[0].toUpperCase() + word.slice(1)
const camel = ([first, ...rest]) => first + rest.map(upperFirst).join('')
const spelled = words.chain((parts) =>
  fc
    .constantFrom(
      parts.join('_'),
      parts.join('-'),
      parts.join('_').toUpperCase(),
      camel(parts),
      upperFirst(camel(parts)),
    )
    .map((written) => ({ parts, written })),
)
const TYPES = {
  string: ['String'],
  text: ['Text'],
  int: ['i32', 'Int'],
  bigint: ['i64', 'BigInt'],
  float: ['f32', 'f64', 'Float'],
  decimal: ['Decimal'],
  boolean: ['bool', 'Boolean'],
  uuid: ['Uuid'],
  datetime: ['NaiveDateTime', 'DateTime'],
  date: ['Date'],
  json: ['Json'],
  bytes: ['Bytea', 'Bytes'],
}
const anyCase = (word) => fc.mixedCase(fc.constant(word))
const typed = fc.oneof(
  ...Object.entries(TYPES).flatMap(([type, all]) =>
    all.map((one) => fc.tuple(fc.constant(type), anyCase(one))),
  ),
)

test('a token means the same in every spelling', () => {
  const optional = fc.constantFrom('T', 'T?', 'T:optional', 'T:OPTIONAL', 'Option<T>')
  fc.assert(
    fc.property(
      spelled,
      typed,
      optional,
      fc.boolean(),
      ({ parts, written }, [type, name], form, unique) => {
        const token = `${written}:${form.replace(/\bT\b/, name)}${unique ? ':Unique' : ''}`
        expect(parseField(token)).toEqual({
          name: camel(parts),
          type,
          optional: form !== 'T',
          unique,
        })
      },
    ),
    seeded,
  )
})

test('any text is either refused clearly, or gives names that are safe in code', () => {
  const piece = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom(':', '?', '_', 'a', 'id', 'Id', ':references', ':Int', '\n', 'é'),
  )
  const tokens = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''))
  fc.assert(
    fc.property(tokens, (token) => {
      let field
      try {
        field = parseField(token)
      } catch (error) {
        expect(error).toBeInstanceOf(SetupError)
        return
      }
      expect(field.name).toMatch(/^[a-z][A-Za-z\d]*$/)
      expect(field.model ?? 'None').toMatch(/^[A-Z][A-Za-z\d]*$/)
    }),
    { ...seeded, numRuns: 5000 },
  )
})

test('a name gives the same spellings however it is written', () => {
  fc.assert(
    fc.property(spelled, ({ parts, written }) => {
      expect(namesOf(written)).toMatchObject({ camel: camel(parts), snake: parts.join('_') })
    }),
    seeded,
  )
})

test.each([
  ['blog_post', 'BlogPost', 'blog-posts'],
  ['BlogPost', 'BlogPost', 'blog-posts'],
  ['Category', 'Category', 'categories'],
  ['Person', 'Person', 'people'],
  ['sales_person', 'SalesPerson', 'sales-people'],
  ['Status', 'Status', 'statuses'],
  ['APIKey', 'ApiKey', 'api-keys'],
  ['Sheep', 'Sheep', 'sheep'],
])('%s is the model %s at /%s', (name, pascal, kebab) => {
  expect(modelNames(name)).toMatchObject({ pascal, plural: { kebab } })
})

test('a reference points to the model of its name, unless it names another', () => {
  expect(parseFields(['blog_post_id:references', 'author:References:user:optional'])).toMatchObject(
    [
      { name: 'blogPost', model: 'BlogPost', optional: false },
      { name: 'author', model: 'User', optional: true },
    ],
  )
})

test.each([
  [['title'], /type is missing/],
  [['title:Strng'], /"Strng" is not a type. The types are String, Text, Int, i32/],
  [['title:String:index'], /modifiers are optional and unique/],
  [['2nd:Int'], /Start with a letter/],
  [['post:references', 'post_id:Int'], /postId is given twice/],
])('%j is refused', (tokens, message) => {
  expect(() => parseFields(tokens)).toThrow(message)
})
