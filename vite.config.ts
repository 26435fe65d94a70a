import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.{ts,tsx}', 'e2e/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'e2e/.tmp/**', 'e2e/fixtures/**'],
    globalSetup: 'e2e/support/run-folder.ts',
    maxWorkers: 2,
    maxConcurrency: 8,
    // Tests wait on conditions, so these limits only end a hang.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
