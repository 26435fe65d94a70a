import type { Tools } from '../../plugin/index.ts'

export default { testKit: () => import('./test-kit.ts') } satisfies Tools
