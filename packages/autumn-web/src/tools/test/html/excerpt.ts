import { pageText } from './tree.ts'

const LENGTH = 600

/** Where in `text` the longest beginning of `wanted` occurs. */
function nearest(text: string, wanted: string): number {
  for (let length = wanted.length; length >= Math.min(4, wanted.length); length--) {
    const at = text.indexOf(wanted.slice(0, length))
    if (at >= 0) return at
  }
  return 0
}

/** A readable part of a body: around what is most like `wanted`, or else its beginning. */
export function excerpt(body: string, isHtml: boolean, wanted: string = ''): string {
  if (body === '') return '(empty)'
  const asText = isHtml && !/[<>="]/.test(wanted)
  const main = /<main[\s>][^]*<\/main>/.exec(body)?.[0]
  const text = asText ? pageText(wanted || !main ? body : main) : body
  const start = Math.max(0, nearest(text, wanted.slice(0, 200)) - LENGTH / 3)
  const end = start + LENGTH
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`
}
