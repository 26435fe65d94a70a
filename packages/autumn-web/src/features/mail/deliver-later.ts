import {
  type App,
  defineService,
  type Diagnosis,
  type Plugin,
  SetupError,
  whenCommitted,
} from '../../plugin/index.ts'
import { canHaveDatabase } from '../db/plugin.ts'
import { addJob, startAddedJobs } from '../jobs/plugin.ts'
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

/**
 * Which queue `deliverLater` uses. In tests, mail is captured at once, with no worker to wait for.
 */
function queueKindOf(app: App): 'own' | 'captured' | 'jobs' | 'process' {
  if (app.extension(MAIL_QUEUE)) return 'own'
  if (app.section(mailSection).transport === 'memory') return 'captured'
  return canHaveDatabase(app) ? 'jobs' : 'process'
}

function checkQueue(app: App): Diagnosis {
  const accepted = app.section(mailSection).allow_in_process_deliver_later_in_production
  if (queueKindOf(app) !== 'process')
    return { status: 'pass', message: 'deliverLater has a queue.' }
  if (accepted || !app.deployed)
    return { status: 'pass', message: 'deliverLater keeps mail in memory.' }
  return {
    status: app.mode === 'prod' ? 'fail' : 'warn',
    message: 'The app calls mailer.deliverLater but has no database, so a restart would lose mail.',
    fix:
      'Set DATABASE_URL, supply a queue with withMailDeliveryQueue(), or accept that with ' +
      'mail.allow_in_process_deliver_later_in_production = true.',
  }
}

/** Turns the queue on, once. */
const queueOf = defineService('mail.queue', (app): true => {
  app.hooks.doctorCheck('mail.queue', checkQueue).setupCheck('mail.queue', checkQueue)
  if (queueKindOf(app) === 'jobs') addJob(app, deliveryJob(app))
  return true
})

export const mailQueuePlugin: Plugin = {
  name: 'autumn:mail-queue',
  build() {},
  // If the app has no mailer, the `deliverLater` that the build found belongs to some other object.
  setup: (app) => app.hooks.hasPlugin('autumn:mail') && queueOf(app),
}

/** For a call that the build has not seen, such as one in a test file. */
async function turnOnLate(app: App): Promise<void> {
  const { status, message, fix } = checkQueue(app)
  if (status === 'fail') throw new SetupError(`${message} ${fix}`)
  if (status === 'warn') app.log.warn(`${message} ${fix}`)
  queueOf(app)
  if (queueKindOf(app) === 'jobs') await startAddedJobs(app)
}

export async function deliverLater(
  app: App,
  mail: RenderedMail,
  options: DeliverLaterOptions,
  context: string,
): Promise<void> {
  if (!queueOf.peek(app)) await turnOnLate(app)
  const kind = queueKindOf(app)
  if (kind === 'own') {
    await app.extension<MailDeliveryQueue>(MAIL_QUEUE)!.enqueue(mail, options)
  } else if (kind === 'captured') {
    await whenCommitted(app, () => deliver(app, mail))
  } else if (kind === 'jobs') {
    await enqueueDelivery(app, { mail }, { tx: options.tx, context })
  } else {
    app.run(() => inProcessQueue(app).enqueue(mail, options), { context })
  }
}
