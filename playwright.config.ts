import { defineConfig } from '@playwright/test'
import { findChromium } from './scripts/tools.ts'

const modes = ['dev', 'build', 'untested-react'] as const
const matrix = modes.map((mode) => ({
  name: mode,
  testMatch: 'pages/*.spec.ts',
  use: { mode },
}))

export default defineConfig<object, { mode: (typeof modes)[number] }>({
  testDir: 'e2e',
  testIgnore: ['.tmp/**', 'fixtures/**'],
  globalSetup: './e2e/support/run-folder.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'list',
  // Tests wait on conditions, so these limits only end a hang.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: { executablePath: findChromium() } },
  projects: [
    ...matrix,
    {
      name: 'features',
      testMatch: '**/*.spec.ts',
      testIgnore: ['pages/*', '.tmp/**', 'fixtures/**'],
    },
  ],
})
