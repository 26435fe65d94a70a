import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import type { BootOptions } from '../../packages/autumn-web/src/server/runtime/boot.ts'
import { boot } from '../../packages/autumn-web/src/server/runtime/boot.ts'

/** An app in this process, not yet started, with the features that the test file has imported. */
export async function bootApp(options: Partial<BootOptions> = {}) {
  const app = await boot(
    { builder: undefined, folders: {} },
    {
      root: join(import.meta.dirname, '..'),
      role: 'test',
      defaultProfile: 'test',
      env: {},
      ...options,
      overrides: {
        log: { level: 'silent' },
        redis: { timeout_secs: 30 },
        security: { secret: 'a secret that is long enough for production' },
        ...options.overrides,
      },
    },
  )
  onTestFinished(() => app.stop())
  return app
}

export async function runningApp(options?: Partial<BootOptions>) {
  const app = await bootApp(options)
  await app.start()
  return app
}

/** The messages that one of an app's loggers gets from now on. */
export function logged(
  app: Awaited<ReturnType<typeof boot>>,
  name: string,
  level: 'warn' | 'error',
) {
  const messages: string[] = []
  vi.spyOn(app.log.named(name), level).mockImplementation((message) => void messages.push(message))
  return messages
}
