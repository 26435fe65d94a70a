/** What the test runner's hooks tidy up. */
export interface Tidied {
  afterTest(): Promise<void>
  close(): Promise<void>
}

export const openApps: Set<Tidied> = new Set()

/** Under Vitest, resets the open apps after each test and closes them after the file. */
export async function followVitest(): Promise<void> {
  if (!('__vitest_worker__' in globalThis)) return
  const { afterAll, afterEach } = await import('vitest')
  try {
    afterEach(async ({ task }) => {
      // Its neighbours are still running.
      if (task.concurrent) return
      for (const app of openApps) await app.afterTest()
    })
    afterAll(async () => {
      for (const app of openApps) await app.close()
    })
  } catch {
    // Imported while a test runs, when no hook can be added.
  }
}
