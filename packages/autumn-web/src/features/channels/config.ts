import { z } from 'zod'
import { configSection, redisTable } from '../../plugin/index.ts'

const count = z.int().positive()

export const channelsSection = configSection({
  name: 'channels',
  schema: z.object({
    backend: z
      .enum(['in_process', 'redis'])
      .default('in_process')
      .describe('What carries broadcasts.'),
    allow_in_process_in_production: z
      .boolean()
      .default(false)
      .describe('Silences the warning about broadcasts that reach no other process.'),
    heartbeat_secs: z
      .number()
      .positive()
      .max(3600)
      .default(15)
      .describe('How often an event stream shows proxies that it is alive.'),
    max_message_bytes: count.default(64 * 1024).describe('One broadcast, as JSON.'),
    max_buffer_bytes: count
      .default(1024 * 1024)
      .describe('A reader that falls this far behind is disconnected.'),
    redis: redisTable('autumn:channels'),
  }),
})
