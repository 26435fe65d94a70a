import type { Tools } from '../../plugin/index.ts'

export default {
  commands: { user: () => import('./command.ts') },
  testKit: () => import('./test-kit.ts'),
} satisfies Tools
