import { defineService } from '../../plugin/index.ts'

export const metricsOf = defineService('jobs.meters', ({ metrics }) => ({
  enqueued: metrics.counter('autumn_jobs_enqueued_total', 'Jobs added to the queue.', ['name']),
  attempts: metrics.counter('autumn_job_attempts_total', 'Attempts at jobs.', ['name', 'outcome']),
  jobTime: metrics.histogram('autumn_job_duration_seconds', 'Time of one attempt.', ['name']),
  runs: metrics.counter('autumn_task_runs_total', 'Runs of schedules.', ['task', 'outcome']),
  taskTime: metrics.histogram('autumn_task_duration_seconds', 'Time of one run.', ['task']),
}))
