import { fileURLToPath } from 'node:url'
import { type ESTree, normalizePath, parseAst, type Plugin as VitePlugin, Visitor } from 'vite'

const fileAt = (path: string): string =>
  normalizePath(fileURLToPath(new URL(path, import.meta.url)))
const FRAMEWORK = fileAt('../../')
const NAME = 'deliverLater'

const isName = (key: ESTree.PropertyKey, computed: boolean): boolean =>
  key.type === 'Literal' ? key.value === NAME : !computed && 'name' in key && key.name === NAME

/** Whether the code reads a property of that name: `mailer.deliverLater`, or by destructuring. */
export function usesDeliverLater(code: string): boolean {
  let found = false
  new Visitor({
    MemberExpression: ({ property, computed }) => void (found ||= isName(property, computed)),
    ObjectPattern({ properties }) {
      found ||= properties.some(
        (each) => each.type === 'Property' && isName(each.key, each.computed),
      )
    },
  }).visit(parseAst(code, { lang: 'tsx' }))
  return found
}

/**
 * Turns on the mail queue in an app whose code calls `deliverLater`. The queue's set-up check can
 * then stop the boot and its worker runs in every process, while an app that only calls `send`
 * needs no database.
 */
export function queueWhenUsed(): VitePlugin {
  return {
    name: 'autumn:mail',
    transform: {
      filter: { id: /\.[cm]?[jt]sx?($|\?)/, code: NAME },
      handler(code, id) {
        const { name, config } = this.environment
        if (name !== 'rsc' || id.startsWith(FRAMEWORK) || id.startsWith(config.cacheDir)) return
        if (id.includes('/node_modules/') && !code.includes('autumn-web/mail')) return
        if (!usesDeliverLater(code)) return
        // The import is appended, so that line numbers and source maps stay right.
        return { code: `${code}\nimport ${JSON.stringify(fileAt('uses-queue.js'))}\n`, map: null }
      },
    },
  }
}
