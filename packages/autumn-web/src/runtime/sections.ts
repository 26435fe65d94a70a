import { cacheSection } from '../cache/config.ts'
import { channelsSection } from '../channels/config.ts'
import { actuatorSection } from '../actuator/config.ts'
import { logSection, serverSection } from '../config/core.ts'
import type { ConfigSection } from '../config/section.ts'
import { databaseSection } from '../db/config.ts'
import { redisSection } from '../redis/config.ts'
import { jobsSection } from '../jobs/config.ts'
import { mailSection } from '../mail/config.ts'
import { securitySection } from '../security/config.ts'
import { sessionSection } from '../session/config.ts'
import { storageSection } from '../storage/config.ts'
import { telemetrySection } from '../telemetry/config.ts'

/** Every feature's section is known, whether or not the app imports the feature. */
export const sections = [
  serverSection,
  logSection,
  actuatorSection,
  telemetrySection,
  securitySection,
  sessionSection,
  redisSection,
  mailSection,
  cacheSection,
  storageSection,
  channelsSection,
  databaseSection,
  jobsSection,
] satisfies ConfigSection[]
