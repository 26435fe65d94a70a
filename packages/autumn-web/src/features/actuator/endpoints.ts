import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  type App,
  createResponse,
  defineService,
  HttpError,
  notFound,
  runtimeOf,
} from '../../plugin/index.ts'
import { processesOf } from './processes.ts'
import { asJson, asPrometheus } from './metrics.ts'

const manifestOf = defineService(
  'actuator.manifest',
  ({ root }): { name?: string; version?: string } => {
    try {
      return JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').trimStart())
    } catch {
      return {}
    }
  },
)

/** Versions help an attacker choose an exploit, so they need the token. */
export function info(app: App, trusted: boolean): object {
  const { name = 'app', version } = manifestOf(app)
  if (!trusted) return { name }
  return {
    name,
    version,
    profile: app.config.profile,
    node: process.versions.node,
    uptime_secs: Math.round(process.uptime()),
    plugins: [...app.registered.plugins],
  }
}

const env = (app: App): object => ({ profile: app.config.profile, config: app.settings() })

const loggers = (app: App): object => ({ loggers: app.logs.levels() })

export async function changeLevel(app: App, name: string, request: Request): Promise<object> {
  if (!/^[\w.:-]{1,100}$/.test(name)) notFound('There is no such logger.')
  const body = (await request.json().catch(() => undefined)) as { level?: unknown } | undefined
  const level = app.logs.levelNames.find((known) => known === String(body?.level).toLowerCase())
  if (!level) {
    throw new HttpError(422, 'Send JSON such as {"level": "debug"}.', {
      errors: { level: `Use one of ${app.logs.levelNames.join(', ')}.` },
    })
  }
  await processesOf(app).setLevel(name, level)
  return loggers(app)
}

/** The endpoints behind the token. Features and plugins add theirs. */
export const PRIVATE_ENDPOINTS: Record<string, (app: App) => unknown> = {
  env,
  loggers,
  routes: async (app) => ({ routes: await runtimeOf(app).routes() }),
  metrics: async (app) => asJson(await processesOf(app).metrics()),
  prometheus: async (app) =>
    createResponse(asPrometheus(await processesOf(app).metrics()), {
      headers: {
        'content-type': 'text/plain; version=0.0.4; charset=utf-8',
        'cache-control': 'no-store',
      },
    }),
}
