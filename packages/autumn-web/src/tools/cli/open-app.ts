import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { App, Role } from '../../core/app/app.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import { BUILD_FILE, openBuild } from '../../server/build.ts'
import type { Project } from '../vite/dev/project.ts'

export const profileArg = {
  profile: {
    type: 'string',
    description: 'The profile to use. Default: AUTUMN_PROFILE, else dev.',
  },
} as const

export interface LoadedApp {
  /** Configured, with every feature that it imports, but not started. */
  app: App
  /** Absent when the app was opened from its build. */
  project: Project | undefined
  /** Vite's `base`, without its last slash. */
  base: string
  close(): Promise<void>
}

function hasSource(root: string): boolean {
  try {
    createRequire(join(root, 'package.json')).resolve('vite')
    return existsSync(join(root, 'app'))
  } catch {
    return false
  }
}

/** Opens the app in the current folder: from source where that can be, else from its build. */
export async function openApp(
  profile: string | undefined,
  role: Role = 'command',
  {
    preferBuild = false,
    defaultProfile = 'dev',
  }: { preferBuild?: boolean; defaultProfile?: string } = {},
): Promise<LoadedApp> {
  const root = process.cwd()
  const source = hasSource(root) && !(preferBuild && existsSync(join(root, BUILD_FILE)))
  if (!source && !existsSync(join(root, BUILD_FILE))) {
    throw new SetupError(`${root} holds no app. Run this in the app's folder, after npm install.`)
  }
  const project = source
    ? await (await import('../vite/dev/project.ts')).openProject(root)
    : undefined
  try {
    const { entry, host } = project ?? (await openBuild({ root, profile, defaultProfile }))
    await entry.loadAll()
    const app = await entry.boot({ root, role, profile, defaultProfile })
    entry.createHandler(app, host)
    return { app, project, base: entry.base, close: () => app.stop().then(() => project?.close()) }
  } catch (error) {
    await project?.close()
    throw error
  }
}
