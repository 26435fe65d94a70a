// The one list of built-in features. Their commands and other tools are found as `<feature>/tools.ts`.
import type { Plugin } from '../plugin/index.ts'
import { actuatorSection } from './actuator/config.ts'
import { actuatorPlugin } from './actuator/plugin.ts'
import type { AuthClientMembers, AuthTestOptions } from './auth/test-kit.ts'
import { cacheSection } from './cache/config.ts'
import type { CacheTestMembers } from './cache/test-kit.ts'
import { channelsSection } from './channels/config.ts'
import type { ChannelsTestMembers } from './channels/test-kit.ts'
import { databaseSection } from './db/config.ts'
import type { DatabaseTestMembers, DatabaseTestOptions } from './db/test-kit/index.ts'
import { jobsSection } from './jobs/config.ts'
import type { JobsTestMembers } from './jobs/test-kit.ts'
import { mailSection } from './mail/config.ts'
import type { MailTestMembers } from './mail/test-kit.ts'
import { securitySection } from './security/config.ts'
import { securityPlugin } from './security/plugin.ts'
import { sessionSection } from './session/config.ts'
import { sessionPlugin } from './session/plugin.ts'
import { storageSection } from './storage/config.ts'
import type { StorageTestMembers } from './storage/test-kit.ts'
import { telemetrySection } from './telemetry/config.ts'
import { telemetryPlugin } from './telemetry/plugin.ts'

/** Every feature's section is known, whether or not the app imports the feature. */
export const featureSections = [
  actuatorSection,
  telemetrySection,
  securitySection,
  sessionSection,
  mailSection,
  cacheSection,
  storageSection,
  channelsSection,
  databaseSection,
  jobsSection,
]

/** Every app has these. The others join when the app imports them. */
export const alwaysOn: Plugin[] = [telemetryPlugin, actuatorPlugin, securityPlugin, sessionPlugin]

/** The types of what the features add to `TestApp`, to its options and to its clients. */
export interface TestMembers
  extends
    CacheTestMembers,
    ChannelsTestMembers,
    DatabaseTestMembers,
    JobsTestMembers,
    MailTestMembers,
    StorageTestMembers {}
export interface TestOptions extends AuthTestOptions, DatabaseTestOptions {}
export interface TestClientMembers extends AuthClientMembers {}
