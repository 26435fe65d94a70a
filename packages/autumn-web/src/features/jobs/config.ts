import { z } from 'zod'
import { type App, configSection } from '../../plugin/index.ts'

export const JOBS_FOLDER = 'app/jobs'

const count = z.int().positive()

export const jobsSection = configSection({
  name: 'jobs',
  schema: z.object({
    run_in_web: z
      .boolean()
      .default(true)
      .describe('Web processes run jobs and schedules. If not, only `autumn worker` does.'),
    concurrency: count.default(8).describe('Jobs that one process runs at a time.'),
    poll_interval_secs: z
      .number()
      .min(0.01)
      .max(3600)
      .default(1)
      .describe('How often an idle worker looks for jobs from other processes.'),
    heartbeat_timeout_secs: count
      .min(10)
      .default(30)
      .describe('Silence after which a worker counts as dead, and its work is run again.'),
    drain_timeout_secs: z
      .int()
      .min(0)
      .default(20)
      .describe('How long running work may take to finish when the process stops.'),
    keep_completed_days: z
      .number()
      .min(0)
      .default(7)
      .describe('How long completed jobs and their steps are kept.'),
  }),
  // An edit restarts the app, and should not wait for a long job.
  profiles: { dev: { drain_timeout_secs: 1 } },
})

/** Whether this process runs queued jobs and the schedules that replicas share. */
export const runsJobs = (app: App): boolean =>
  app.role === 'worker' || (app.role === 'web' && app.section(jobsSection).run_in_web)
