import pluralize from 'pluralize'
import { SetupError } from '../../../core/config/setup-error.ts'

/** One name in each spelling. The examples are for `blog_post`. */
export interface Spellings {
  /** `BlogPost` */
  pascal: string
  /** `blogPost` */
  camel: string
  /** `blog-post` */
  kebab: string
  /** `blog_post` */
  snake: string
  /** `blog post` */
  human: string
  /** `Blog post` */
  title: string
}

export interface Names extends Spellings {
  plural: Spellings
}

const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
export const uncapitalize = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1)

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s_-]+/)
    .filter(Boolean)
}

function spell(words: string[]): Spellings {
  const pascal = words.map(capitalize).join('')
  const human = words.join(' ')
  return {
    pascal,
    camel: uncapitalize(pascal),
    kebab: words.join('-'),
    snake: words.join('_'),
    human,
    title: capitalize(human),
  }
}

/** Whether two names differ only in case and separators, as `blog_post` and `BlogPost` do. */
export const isSameName = (one: string, other: string): boolean =>
  wordsOf(one).join('') === wordsOf(other).join('')

/** A field's label: `startsAt` is "Starts at". */
export const labelOf = (name: string): string => spell(wordsOf(name)).title

/** @param what what is being named, such as `'job'`, for the error */
export function namesOf(name: string, what: string = 'model'): Names {
  if (!/^[A-Za-z][\w-]*$/.test(name)) {
    throw new SetupError(
      `"${name}" is not a valid ${what} name. Start with a letter, and use A to Z, digits, _ and -.`,
    )
  }
  const words = wordsOf(name)
  return { ...spell(words), plural: spell(words.with(-1, pluralize(words.at(-1)!))) }
}

/** Words that cannot name a variable in a module. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/),
)

// Prisma's own names, its scalar types, and what would shadow a member of every object.
const RESERVED = `BigInt Boolean Bytes Constructor DateTime Decimal Float Int Json Prisma
  PrismaClient String Then Transaction`.split(/\s+/)

/** The names for a new Prisma model. */
export function modelNames(name: string): Names {
  const names = namesOf(name)
  if (RESERVED.includes(names.pascal) || KEYWORDS.has(names.camel)) {
    throw new SetupError(
      `${names.pascal} is a reserved name. Choose another, such as ${names.pascal}Record. ` +
        `Any name is valid but JavaScript's keywords and ${RESERVED.join(', ')}.`,
    )
  }
  return names
}
