import type { App } from '../core/app/app.ts'
import { processWide } from '../core/config/brand.ts'
import type { Table } from '../core/config/load.ts'

/** What a plugin's part of the test kit is given of one `TestApp`. */
export interface TestKit<Options = Record<string, unknown>> {
  /** Configured and set up, but not started yet. */
  app: App
  /** What the test passed to `TestApp.create()`. */
  options: Options & { config?: Table }
  /** Imports the app's own copy of a module, such as `/app/counter.ts`. */
  import<T>(id: string): Promise<T>
  /** Runs `fn` as the app, as `TestApp.run()` does. */
  run<T>(fn: () => T): Promise<Awaited<T>>
  /** Adds a step to `TestApp.reset()`, which runs after each test. */
  onReset(step: () => unknown): void
  /** Adds members to every `app.client()`. */
  extendClient(
    members: (client: { cookies: { set(name: string, value: string): void } }) => object,
  ): void
}

export interface TestKitPart<Members extends object = object, Options = any> {
  /** Settings for the `test` profile that win over the app's files and environment, but not over the test's own. */
  config?: Table
  /** Gives what every `TestApp` should have. Getters stay getters. */
  members(kit: TestKit<Options>): Members | Promise<Members>
}

/** Something that a test has opened. */
export interface TestResource {
  afterTest?(): unknown
  close(): Promise<unknown>
}

/** Under Vitest, each of these is tidied after every test and closed after the file. Remove one that closes earlier. */
export const testResources: Set<TestResource> = processWide('test.resources', () => new Set())
