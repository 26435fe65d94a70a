import { Hooks, type Plugin as PluginOf } from '../../core/app/hooks.ts'
import { POOL_PROVIDER, type PoolProvider } from '../../features/db/connection/provider.ts'
import { CACHE_STORE, type CacheStore } from '../../features/cache/store.ts'
import { CHANNELS_BACKEND, type ChannelsBackend } from '../../features/channels/backend.ts'
import { addDefinitions } from '../../features/jobs/definitions.ts'
import type { Job } from '../../features/jobs/queue/job.ts'
import type { Schedule } from '../../features/jobs/schedule/define-schedule.ts'
import { MAIL_QUEUE, type MailDeliveryQueue } from '../../features/mail/types.ts'
import type { ConfigLoader } from '../../core/config/load.ts'
import { ERROR_PAGES, type ErrorPages } from '../../pages/render/error-pages.tsx'
import { SESSION_STORE, type SessionStore } from '../../features/session/store.ts'
import { BLOB_STORE, type BlobStore } from '../../features/storage/store.ts'
import { TELEMETRY_PROVIDER, type TelemetryProvider } from '../../features/telemetry/provider.ts'

export const CONFIG_LOADER = 'autumn.configLoader'

/** What `app/app.ts` exports. Each `with…` method replaces a default wholly. */
export class AppBuilder extends Hooks {
  /** Replaces the TOML files and `AUTUMN_…` variables as the source of configuration. */
  withConfigLoader(loader: ConfigLoader): this {
    return this.withExtension(CONFIG_LOADER, loader)
  }

  /** Replaces the OTLP exporter. */
  withTelemetryProvider(provider: TelemetryProvider): this {
    return this.withExtension(TELEMETRY_PROVIDER, provider)
  }

  /** Adds jobs and schedules from outside `app/jobs`, such as a plugin's. */
  withJobs(...jobs: (Job<never> | Schedule)[]): this {
    this.registry.setups.push((app) => addDefinitions(app, jobs))
    return this
  }

  /** Replaces the job queue as the place where `mailer.deliverLater` keeps mail. */
  withMailDeliveryQueue(queue: MailDeliveryQueue): this {
    return this.withExtension(MAIL_QUEUE, queue)
  }

  /** Keeps cache entries in this store, whatever `cache.backend` says. */
  withCacheStore(store: CacheStore): this {
    return this.withExtension(CACHE_STORE, store)
  }

  /** Keeps files in this store, whatever `storage.backend` says. */
  withBlobStore(store: BlobStore): this {
    return this.withExtension(BLOB_STORE, store)
  }

  /** Carries broadcasts over this backend, whatever `channels.backend` says. */
  withChannelsBackend(backend: ChannelsBackend): this {
    return this.withExtension(CHANNELS_BACKEND, backend)
  }

  /** Makes the database's connection pools. */
  withPoolProvider(provider: PoolProvider): this {
    return this.withExtension(POOL_PROVIDER, provider)
  }

  /** Replaces the content of the built-in error pages. */
  errorPages(pages: ErrorPages): this {
    return this.withExtension(ERROR_PAGES, pages)
  }

  /** Keeps sessions in this store, whatever `session.backend` says. */
  withSessionStore(store: SessionStore): this {
    return this.withExtension(SESSION_STORE, store)
  }
}

/** A reusable set of builder calls, published as `autumn-plugin-<name>`. */
export interface Plugin extends PluginOf<AppBuilder> {}

/**
 * Starts the optional `app/app.ts`.
 *
 * @example export default createApp().use(timing).plugin(admin())
 */
export function createApp(): AppBuilder {
  return new AppBuilder()
}
