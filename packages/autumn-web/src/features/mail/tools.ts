import type { Tools } from '../../plugin/index.ts'
import { MAILERS_FOLDER } from './config.ts'

export default {
  // So that a mailer has its preview before any route uses it.
  folder: { path: MAILERS_FOLDER, entry: 'autumn-web/mail', load: false },
  vite: async () => (await import('./vite.ts')).queueWhenUsed(),
  testKit: () => import('./test-kit.ts'),
} satisfies Tools
