import { SetupError } from '../../../core/config/setup-error.ts'
import { ticksOf } from '../../../features/jobs/schedule/ticks.ts'
import { type Duration, milliseconds } from '../../../features/jobs/duration.ts'
import { type Field, type FieldType, parseFields } from './fields.ts'
import { defineGenerator } from './generator.ts'
import { KEYWORDS, type Names, namesOf } from './names.ts'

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
/** What the generated file imports. */
const TAKEN = ['job', 'log', 'scheduled', 'z']

function argument({ name, type, optional }: Field): string {
  return `${name}${type === 'references' ? 'Id' : ''}: ${SCHEMAS[type]}${optional ? '.optional()' : ''}`
}

function jobSource({ camel, kebab, title }: Names, fields: Field[]): string {
  const imports = `import { log } from 'autumn-web'\nimport { job } from 'autumn-web/jobs'\n`
  const comment = '// It can run more than once, so make it safe to repeat.'
  if (fields.length === 0) {
    return `${imports}
${comment}
export const ${camel} = job({ name: '${kebab}' }, async () => {
  log.info('${title} ran.')
})
`
  }
  return `${imports}import { z } from 'zod'

const args = z.object({
${fields.map((field) => `  ${argument(field)},\n`).join('')}})

${comment}
export const ${camel} = job({ name: '${kebab}', args }, async (input) => {
  log.info('${title} ran.', input)
})
`
}

function scheduleSource({ camel, kebab, title }: Names, when: string): string {
  return `import { log } from 'autumn-web'
import { scheduled } from 'autumn-web/jobs'

export const ${camel} = scheduled({ name: '${kebab}', ${when} }, async ({ tick }) => {
  log.info('${title} ran.', { tick })
})
`
}

/** Checks the timing now, rather than at the app's next start. */
function timing(name: string, cron: string | undefined, every: string | undefined): string {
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
  subject: 'The name, such as send_digest.',
  tokens: 'Its arguments, such as user_id:Int.',
  example: 'autumn generate job send_digest user_id:Int',
  flags: {
    cron: { type: 'string', description: 'Run on a cron, such as "0 3 * * *".' },
    every: { type: 'string', description: 'Run at an interval, such as 5m.' },
  },
  plan(plan, { name, tokens, flags: { cron, every } }) {
    const names = namesOf(name, 'job')
    if (KEYWORDS.has(names.camel) || [...TAKEN, 'args'].includes(names.camel)) {
      throw new SetupError(
        `${names.camel} is a reserved name. Choose another, such as ${names.snake}_job. ` +
          `Any name is valid but JavaScript's keywords and args, ${TAKEN.join(', ')}.`,
      )
    }
    const file = `app/jobs/${names.kebab}.ts`
    if (cron === undefined && every === undefined) {
      plan.create(file, jobSource(names, parseFields(tokens)))
      return plan.note(
        `Run it with: await ${names.camel}.enqueue(${tokens.length > 0 ? '{ … }' : ''})`,
      )
    }
    if (cron !== undefined && every !== undefined)
      throw new SetupError('Give either --cron or --every, not both.')
    if (tokens.length > 0)
      throw new SetupError(`A schedule takes no arguments. Remove ${tokens[0]}.`)
    plan.create(file, scheduleSource(names, timing(names.kebab, cron, every)))
  },
})
