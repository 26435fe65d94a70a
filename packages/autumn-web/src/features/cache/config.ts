import { z } from 'zod'
import { configSection, redisTable } from '../../plugin/index.ts'

const MiB = 1024 * 1024
const count = z.int().positive()

export const cacheSection = configSection({
  name: 'cache',
  schema: z.object({
    backend: z.enum(['memory', 'redis']).default('memory').describe('Where entries are kept.'),
    allow_memory_in_production: z
      .boolean()
      .default(false)
      .describe('Silences the warning about a cache that replicas do not share.'),
    max_bytes: count.default(64 * MiB).describe('The size of the memory backend.'),
    max_entry_bytes: count.default(2 * MiB).describe('A larger value or response is not kept.'),
    redis: redisTable('autumn:cache'),
  }),
})
