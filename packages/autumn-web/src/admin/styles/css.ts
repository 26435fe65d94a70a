/** CSS without its indentation. It is text, not a file, so that the admin also loads in plain Node. */
export const css = (parts: TemplateStringsArray): string =>
  parts
    .join('')
    .replaceAll(/\s+/g, ' ')
    .replaceAll(/ ?([{};]) ?/g, '$1')
