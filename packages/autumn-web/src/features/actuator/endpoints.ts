import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { App } from '../../core/app/app.ts'
import { service } from '../../core/app/features.ts'
import { LOG_LEVELS } from '../../core/config/core.ts'
import { leaves } from '../../core/config/layer.ts'
import { redact } from '../../core/config/redact.ts'
import { HttpError, notFound } from '../../core/http/errors.ts'
import { respond } from '../../core/http/responses.ts'
import { listRoutes } from '../../pages/router/list.ts'
import { processesOf } from './processes.ts'
import { asJson, asPrometheus } from './snapshot.ts'

const manifestOf = service('actuator.manifest', ({ root }): { name?: string; version?: string } => {
  try {
    return JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').trimStart())
  } catch {
    return {}
  }
})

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
    plugins: [...app.hooks.registry.plugins],
  }
}

function env({ config }: App): object {
  const entries = config.sections.flatMap((section) =>
    leaves(config.values[section.name]).map(([path, value]) => {
      const key = [section.name, ...path].join('.')
      return [key, { value: redact(section, path, value), source: config.sources[key] }]
    }),
  )
  return { profile: config.profile, config: Object.fromEntries(entries) }
}

const loggers = (app: App): object => ({ loggers: app.logs.levels() })

export async function changeLevel(app: App, name: string, request: Request): Promise<object> {
  if (!/^[\w.:-]{1,100}$/.test(name)) notFound('There is no such logger.')
  const body = (await request.json().catch(() => undefined)) as { level?: unknown } | undefined
  const level = LOG_LEVELS.find((known) => known === String(body?.level).toLowerCase())
  if (!level) {
    throw new HttpError(422, 'Send JSON such as {"level": "debug"}.', {
      errors: { level: `Use one of ${LOG_LEVELS.join(', ')}.` },
    })
  }
  await processesOf(app).setLevel(name, level)
  return loggers(app)
}

/** The endpoints behind the token. Features and plugins add theirs. */
export const PRIVATE_ENDPOINTS: Record<string, (app: App) => unknown> = {
  env,
  loggers,
  routes: async (app) => ({ routes: await listRoutes(app) }),
  metrics: async (app) => asJson(await processesOf(app).metrics()),
  prometheus: async (app) =>
    respond(asPrometheus(await processesOf(app).metrics()), 200, {
      'content-type': 'text/plain; version=0.0.4; charset=utf-8',
      'cache-control': 'no-store',
    }),
}
