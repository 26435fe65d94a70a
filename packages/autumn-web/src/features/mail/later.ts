import type { App } from '../../core/app/app.ts'
import { currentApp } from '../../core/app/context.ts'
import type { Diagnosis, Plugin } from '../../core/app/hooks.ts'
import { enforceSetup } from '../../core/app/setup.ts'
import { connections } from '../db/connection/connections.ts'
import { whenCommitted } from '../db/client/transaction.ts'
import { addTables, canHaveDatabase } from '../jobs/database.ts'
import { definitionsOf } from '../jobs/definitions.ts'
import { jobsFeature, startJobs } from '../jobs/plugin.ts'
import { mailSection } from './config.ts'
import { deliver } from './deliver.ts'
import { deliveryJob, enqueueDelivery } from './delivery-job.ts'
import { inProcessQueue } from './in-process-queue.ts'
import {
  type DeliverLaterOptions,
  MAIL_QUEUE,
  type MailDeliveryQueue,
  type RenderedMail,
} from './types.ts'

/** Where mail waits. A test reads captured mail at once, with no worker to wait for. */
function keeperOf(app: App): 'own' | 'captured' | 'jobs' | 'process' {
  if (app.extension(MAIL_QUEUE)) return 'own'
  if (app.section(mailSection).transport === 'memory') return 'captured'
  return canHaveDatabase(app) ? 'jobs' : 'process'
}

function checkQueue(app: App): Diagnosis {
  const accepted = app.section(mailSection).allow_in_process_deliver_later_in_production
  if (keeperOf(app) !== 'process') return { status: 'pass', message: 'deliverLater has a queue.' }
  if (accepted || app.mode === 'dev' || app.mode === 'test')
    return { status: 'pass', message: 'deliverLater keeps mail in memory.' }
  return {
    status: app.mode === 'prod' ? 'fail' : 'warn',
    message: 'The app calls mailer.deliverLater but has no database, so a restart would lose mail.',
    fix:
      'Set DATABASE_URL, supply a queue with withMailDeliveryQueue(), or accept that with ' +
      'mail.allow_in_process_deliver_later_in_production = true.',
  }
}

export const mailQueueFeature: Plugin = {
  name: 'autumn:mail-queue',
  build(hooks) {
    hooks.doctorCheck('mail.queue', checkQueue).setupCheck('mail.queue', checkQueue)
    const app = currentApp('mailer')
    if (keeperOf(app) !== 'jobs') return
    const job = deliveryJob(app)
    definitionsOf(app).jobs.set(job.name, job)
    addTables(app, { queue: true })
    app.install(jobsFeature)
    hooks.onStart(startJobs)
  },
}

/** For a call that the Vite plugin has not seen, such as one in a test file. */
async function turnOnLate(app: App): Promise<void> {
  enforceSetup(app, [checkQueue(app)])
  app.install(mailQueueFeature)
  if (keeperOf(app) !== 'jobs') return
  await connections(app).migrated()
  await startJobs(app)
}

export async function deliverLater(
  app: App,
  mail: RenderedMail,
  options: DeliverLaterOptions,
): Promise<void> {
  if (!app.hooks.registry.plugins.has(mailQueueFeature.name)) await turnOnLate(app)
  const keeper = keeperOf(app)
  if (keeper === 'own') {
    await app.extension<MailDeliveryQueue>(MAIL_QUEUE)!.enqueue(mail, options)
  } else if (keeper === 'captured') {
    await whenCommitted(app, () => deliver(app, mail))
  } else if (keeper === 'jobs') {
    await enqueueDelivery(app, { mail }, options.tx)
  } else {
    inProcessQueue(app).enqueue(mail, options)
  }
}
