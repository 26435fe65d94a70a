import { onTestFinished } from 'vitest'
import { getJob } from '../../packages/autumn-web/src/features/jobs/index.ts'
import { boot } from '../../packages/autumn-web/src/server/runtime/boot.ts'
import { until } from '../support/processes.ts'

const SECRET = 'kq83Hd02mZpx71LwRb5Tn9Vc4Ye6Ug0Aj2Sf8Xo1'

/** A production app in this process, with `exports` as its one file of jobs. */
export async function startJobs(
  url,
  exports,
  { role = 'web', env = {}, jobs = {}, database = {}, extend } = {},
) {
  const app = await boot(
    { builder: undefined, folders: { 'app/jobs': { 'app/jobs/all.ts': exports } } },
    {
      root: process.env.E2E_FOLDER,
      role,
      extend,
      defaultProfile: 'prod',
      env: { DATABASE_URL: url, AUTUMN_SECURITY__SECRET: SECRET, ...env },
      overrides: {
        log: { level: 'silent' },
        mail: { allow_log_in_production: true },
        jobs: { poll_interval_secs: 0.05, heartbeat_timeout_secs: 120, ...jobs },
        database: {
          auto_migrate_in_production: true,
          connect_timeout_secs: 60,
          acquire_timeout_secs: 60,
          ...database,
        },
      },
    },
  )
  onTestFinished(() => app.stop())
  await app.start()
  return app
}

export const reaches = (app, id, state) =>
  until(async () => {
    const found = await app.run(() => getJob(id))
    return found.state === state && found
  }, `the state ${state}`)
