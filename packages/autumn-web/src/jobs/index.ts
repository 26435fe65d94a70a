import { activate } from '../app/features.ts'
import { jobsFeature } from './feature.ts'

activate(jobsFeature)

export type { JobContext, TaskContext } from './definitions.ts'
export type { Duration } from './duration.ts'
export type { EnqueueOptions } from './enqueue.ts'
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
} from './inspect.ts'
export { type Job, job, type JobOptions } from './job.ts'
export { type Schedule, scheduled, type ScheduleOptions } from './scheduled.ts'
export { step } from './step.ts'
