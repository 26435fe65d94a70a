/** A string literal, in the single quotes that generated code uses. */
export const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

/** On one line where that fits. */
export function listOf(items: string[], indent: string): string {
  const line = `[${items.map(quote).join(', ')}]`
  if (indent.length + line.length < 88) return line
  return `[\n${items.map((item) => `${indent}  ${quote(item)},\n`).join('')}${indent}]`
}
