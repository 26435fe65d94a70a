import { z } from 'zod'
import { configSection } from '../../plugin/index.ts'

export const actuatorSection = configSection({
  name: 'actuator',
  schema: z.object({
    token: z
      .string()
      .regex(/^[!-~]+$/, 'Expected ASCII without spaces')
      .optional()
      .describe('The bearer token for the private endpoints. Without one they exist in dev only.'),
    a11y_path: z
      .string()
      .startsWith('/')
      .default('/')
      .describe('The page that `/actuator/a11y` measures.'),
    health_timeout_secs: z
      .number()
      .positive()
      .max(600)
      .default(2)
      .describe('Time after which a health check counts as failed.'),
  }),
  profiles: { dev: { health_timeout_secs: 10 }, test: { health_timeout_secs: 30 } },
  secrets: ['token'],
})
