import { z } from 'zod'
import { configSection } from '../config/section.ts'

export const securitySection = configSection({
  name: 'security',
  schema: z.object({
    secret: z
      .union([z.string(), z.array(z.string())])
      .optional()
      .describe('Signs and encrypts; a list rotates.'),
  }),
  secrets: ['secret'],
})
