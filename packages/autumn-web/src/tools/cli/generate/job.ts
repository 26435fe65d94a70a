import { SetupError } from '../../../core/config/setup-error.ts'
import { ticksOf } from '../../../features/jobs/schedule/ticks.ts'
import { type Duration, milliseconds } from '../../../features/jobs/duration.ts'
import { render } from './code.ts'
import { type Field, type FieldType, parseFields } from './fields.ts'
import { defineGenerator } from './generator.ts'
import { KEYWORDS, namesOf } from './names.ts'

const SCHEMAS: Record<FieldType, string> = {
  string: 'z.string()',
  text: 'z.string()',
  int: 'z.int()',
  bigint: 'z.bigint()',
  float: 'z.number()',
  decimal: 'z.string()',
  boolean: 'z.boolean()',
  uuid: 'z.uuid()',
  datetime: 'z.date()',
  date: 'z.date()',
  json: 'z.json()',
  bytes: 'z.instanceof(Uint8Array)',
  references: 'z.int()',
}
/** Names that the generated file already uses. */
const RESERVED = ['args', 'job', 'log', 'scheduled', 'z']

const argumentOf = ({ name, type, optional }: Field): { name: string; schema: string } => ({
  name: type === 'references' ? `${name}Id` : name,
  schema: SCHEMAS[type] + (optional ? '.optional()' : ''),
})

/** The schedule's options as code. A mistake is reported now, not at the app's next start. */
function timingOf(name: string, cron: string | undefined, every: string | undefined): string {
  if (cron !== undefined) {
    ticksOf({ name, when: { cron, timezone: 'UTC' } })
    return `cron: '${cron.trim().replaceAll(/\s+/g, ' ')}', timezone: 'UTC'`
  }
  const interval = (/^\d+$/.test(every!) ? `${every}s` : every!.replace(' ', '')) as Duration
  if (milliseconds(interval, '--every') === 0) throw new SetupError('--every must be above 0.')
  return `every: '${interval}'`
}

export default defineGenerator({
  name: 'job',
  description: 'Write a background job, or with --cron or --every, a schedule.',
  nameHelp: 'The name, such as send_digest.',
  fieldsHelp: 'Its arguments, such as user_id:Int.',
  example: 'autumn generate job send_digest user_id:Int',
  flags: {
    cron: { type: 'string', description: 'Run on a cron, such as "0 3 * * *".' },
    every: { type: 'string', description: 'Run at an interval, such as 5m.' },
  },
  plan(plan, { name, tokens, flags: { cron, every } }) {
    const names = namesOf(name, 'job')
    if (KEYWORDS.has(names.camel) || RESERVED.includes(names.camel)) {
      throw new SetupError(
        `${names.camel} is a reserved name. Choose another, such as ${names.snake}_job. ` +
          `Any name is valid but JavaScript's keywords and ${RESERVED.join(', ')}.`,
      )
    }
    const file = `app/jobs/${names.kebab}.ts`
    if (cron === undefined && every === undefined) {
      plan.create(file, render('job/job.ts', { names, args: parseFields(tokens).map(argumentOf) }))
      return plan.note(
        `Run it with: await ${names.camel}.enqueue(${tokens.length > 0 ? '{ … }' : ''})`,
      )
    }
    if (cron !== undefined && every !== undefined)
      throw new SetupError('Give either --cron or --every, not both.')
    if (tokens.length > 0)
      throw new SetupError(`A schedule takes no arguments. Remove ${tokens[0]}.`)
    plan.create(
      file,
      render('job/schedule.ts', { names, timing: timingOf(names.kebab, cron, every) }),
    )
  },
})
