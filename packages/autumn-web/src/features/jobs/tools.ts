import type { Tools } from '../../plugin/index.ts'
import { JOBS_FOLDER } from './config.ts'

export default {
  folder: { path: JOBS_FOLDER },
  commands: { worker: () => import('./command.ts') },
  testKit: () => import('./test-kit.ts'),
} satisfies Tools
