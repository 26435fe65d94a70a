import content from './content.css?raw'
import controls from './controls.css?raw'
import list from './list.css?raw'
import shell from './shell.css?raw'
import theme from './theme.css?raw'

// Every page carries this inline, so comments and indentation are left out.
const rules = [theme, shell, content, controls, list]
  .join('')
  .replaceAll(/\/\*[^]*?\*\//g, '')
  .replaceAll(/\s+/g, ' ')
  .replaceAll(/ ?([{};]) ?/g, '$1')
  .trim()

/** The admin's CSS. It is in a cascade layer, so that any rule in an app's stylesheet wins. */
export const STYLES: string = `@layer theme,base,components,utilities,admin;@layer admin{${rules}}`
