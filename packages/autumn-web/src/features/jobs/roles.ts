import type { App } from '../../core/app/app.ts'
import { jobsSection } from './config.ts'

/** Whether this process runs queued jobs and the schedules that replicas share. */
export const runsJobs = (app: App): boolean =>
  app.role === 'worker' || (app.role === 'web' && app.section(jobsSection).run_in_web)
