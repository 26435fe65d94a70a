import type { Tools } from '../../plugin/index.ts'

export default { commands: { check: () => import('./command.ts') } } satisfies Tools
