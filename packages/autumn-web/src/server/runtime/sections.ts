import { logSection, serverSection } from '../../core/config/core.ts'
import type { ConfigSection } from '../../core/config/section.ts'
import { featureSections } from '../../features/list.ts'
import { redisSection } from '../../plugin/redis/config.ts'

/** Every section of `autumn.toml` that the framework knows. */
export const sections = [
  serverSection,
  logSection,
  redisSection,
  ...featureSections,
] satisfies ConfigSection[]
