import { distance } from 'fastest-levenshtein'
import { bare } from './coerce.ts'

/** The known name that is most like this one. A name that contains the other counts as close. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const wanted = bare(name)
  const score = (candidate: string): number => {
    const other = bare(candidate)
    const apart = distance(wanted, other)
    return other.includes(wanted) || wanted.includes(other) ? apart / 3 : apart
  }
  return known.toSorted((a, b) => score(a) - score(b))[0]
}
