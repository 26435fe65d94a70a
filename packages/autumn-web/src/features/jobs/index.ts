import { activate } from '../../plugin/index.ts'
import { jobsPlugin } from './plugin.ts'

activate(jobsPlugin)

export type { JobContext, TaskContext } from './definitions.ts'
export type { Duration } from './duration.ts'
export type { EnqueueOptions } from './queue/enqueue.ts'
export { type JobError, PermanentError } from './errors.ts'
export {
  countJobs,
  discardJob,
  getJob,
  jobNames,
  type JobQuery,
  type JobRecord,
  type JobState,
  listJobs,
  retryJob,
  type StepRecord,
} from './queue/inspect.ts'
export { type Job, job, type JobOptions } from './queue/job.ts'
export { type Schedule, scheduled, type ScheduleOptions } from './schedule/define-schedule.ts'
export { step } from './steps.ts'
