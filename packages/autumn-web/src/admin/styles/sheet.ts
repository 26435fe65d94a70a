import { content } from './content.ts'
import { controls } from './controls.ts'
import { list } from './list.ts'
import { shell } from './shell.ts'
import { theme } from './theme.ts'

/** In a layer of its own, so that any rule in an app's stylesheet wins over it. */
export const STYLES: string = `@layer theme,base,components,utilities,admin;@layer admin{${theme}${shell}${content}${controls}${list}}`
