import { createHash } from 'node:crypto'
import { parseAstAsync, type Plugin } from 'vite'
import { withoutQuery } from '../paths.ts'
import { managerOf } from '../rsc-manager.ts'

const NUMBERED = /\$\$hoist_(\d+)_/g

/**
 * plugin-rsc numbers inline actions by position, so after an edit an open tab's id could name
 * other code. This names each by a hash of its code instead.
 */
export function inlineActions(): Plugin {
  return {
    name: 'autumn:inline-actions',
    applyToEnvironment: ({ name }) => name === 'rsc',
    transform: {
      filter: { code: /\$\$hoist_\d+_/ },
      async handler(code, id) {
        const { serverReferences } = managerOf(this.environment)
        const meta =
          serverReferences.metaMap.get(id) ?? serverReferences.metaMap.get(withoutQuery(id))
        if (!meta) return
        const hashes = new Map<string, string>()
        const taken = new Set<string>()
        for (const node of (await parseAstAsync(code)).body) {
          const number =
            node.type === 'FunctionDeclaration' &&
            /^\$\$hoist_(\d+)_/.exec(node.id?.name ?? '')?.[1]
          if (!number) continue
          let hash = createHash('sha256')
            .update(code.slice(node.start, node.end).replaceAll(NUMBERED, ''))
            .digest('hex')
            .slice(0, 12)
          while (taken.has(hash)) hash += 'x'
          taken.add(hash)
          hashes.set(number, hash)
        }
        const rename = (text: string): string =>
          text.replaceAll(
            NUMBERED,
            (_, number: string) => `$$hoist_${hashes.get(number) ?? number}_`,
          )
        serverReferences.replaceClaim('rsc:use-server', id, {
          ...meta,
          exportNames: meta.exportNames.map(rename),
        })
        return { code: rename(code), map: null }
      },
    },
  }
}
