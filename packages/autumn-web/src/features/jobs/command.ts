import { defineCommand, SetupError } from '../../plugin/index.ts'
import { definitionsOf } from './definitions.ts'

export default defineCommand({
  description: 'Run jobs and schedules, and serve no pages.',
  args: {
    port: { type: 'string', description: 'Serve the probes and the actuator on this port.' },
  },
  async run({ args: { port }, openApp }) {
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535))
      throw new SetupError(`--port must be a number from 0 to 65535, but is "${port}".`)
    const { app, runInBackground } = await openApp({ role: 'worker' })
    const listening = await runInBackground(port === undefined ? undefined : Number(port))
    const { jobs, tasks } = definitionsOf(app)
    if (jobs.size + tasks.size === 0)
      throw new SetupError('The app has no jobs or schedules. Add one with: autumn generate job')
    app.log.info('The worker is running.', {
      jobs: [...jobs.keys()],
      schedules: [...tasks.keys()],
      ...(listening !== undefined && { port: listening }),
    })
  },
})
