import { cacheSection } from '../../features/cache/config.ts'
import { channelsSection } from '../../features/channels/config.ts'
import { actuatorSection } from '../../features/actuator/config.ts'
import { logSection, serverSection } from '../../core/config/core.ts'
import type { ConfigSection } from '../../core/config/section.ts'
import { databaseSection } from '../../features/db/config.ts'
import { redisSection } from '../../features/redis/config.ts'
import { jobsSection } from '../../features/jobs/config.ts'
import { mailSection } from '../../features/mail/config.ts'
import { securitySection } from '../../features/security/config.ts'
import { sessionSection } from '../../features/session/config.ts'
import { storageSection } from '../../features/storage/config.ts'
import { telemetrySection } from '../../features/telemetry/config.ts'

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
