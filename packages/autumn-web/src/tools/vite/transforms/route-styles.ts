import { parseAstAsync, type Plugin } from 'vite'
import { fromRoot, ROUTES_FOLDER } from '../paths.ts'

const EXPORT = /^export\s+default/
// As long as the words that it replaces, so that source maps hold.
const DECLARE = 'const Route$ ='

/**
 * plugin-rsc hands a file's CSS only to the components in it that have a capitalised name. This
 * gives one to a route's default export, which is a component whatever it is called.
 */
export function routeStyles(): Plugin {
  return {
    name: 'autumn:route-styles',
    applyToEnvironment: ({ name }) => name === 'rsc',
    transform: {
      filter: { id: /\.[jt]sx$/, code: /\.(css|less|s[ac]ss|styl(us)?|p(ost)?css|sss)['"]/ },
      async handler(code, id) {
        if (!fromRoot(this.environment.config.root, id).startsWith(`${ROUTES_FOLDER}/`)) return
        const { body } = await parseAstAsync(code)
        const node = body.find((each) => each.type === 'ExportDefaultDeclaration')
        if (!node || body.some((each) => 'directive' in each && each.directive === 'use client'))
          return
        const { declaration, start, end } = node
        const declared = 'id' in declaration ? declaration.id?.name : undefined
        const name = declaration.type === 'Identifier' ? declaration.name : declared
        if (/^[A-Z]/.test(name ?? '')) return
        const statement = code.slice(start, end)
        const renamed = declared
          ? `${statement.replace(EXPORT, ' '.repeat(DECLARE.length))};${DECLARE} ${declared}`
          : statement.replace(EXPORT, DECLARE)
        return {
          code: `${code.slice(0, start)}${renamed};${code.slice(end)}\nexport default Route$`,
          map: null,
        }
      },
    },
  }
}
