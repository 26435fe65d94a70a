import { testResources } from '../../plugin/test-kit.ts'

/** Under Vitest, resets what tests have opened after each test, and closes it after the file. */
export async function addVitestHooks(): Promise<void> {
  if (!('__vitest_worker__' in globalThis)) return
  const { afterAll, afterEach } = await import('vitest')
  try {
    afterEach(async ({ task }) => {
      // Other concurrent tests may still be using the resources.
      if (task.concurrent) return
      for (const resource of testResources) await resource.afterTest?.()
    })
    afterAll(async () => {
      for (const resource of testResources) await resource.close()
    })
  } catch {
    // Imported while a test runs, when no hook can be added.
  }
}
