// `autumn-web/plugin`: all that a built-in feature imports of the framework. docs/plugins.md describes it.
export { activate } from '../core/app/activation.ts'
export type { App, StopPhase } from '../core/app/app.ts'
export { type DecimalClass, decodeValue, encodeValue } from '../core/app/codec.ts'
export { captureContext } from '../core/app/define-context.ts'
export { currentApp, currentExchange, optionalApp, optionalExchange } from '../core/app/scope.ts'
export type { Exchange } from '../core/app/exchange.ts'
export type {
  HealthCheck,
  Hooks,
  JobInfo,
  Plugin,
  ReplicaDiagnosis,
  RequestWrapper,
  RouteProps,
} from '../core/app/hooks.ts'
export type { Metric, Series } from '../core/app/metrics.ts'
export type { PreparedMiddleware } from '../core/app/middleware.ts'
export { isExpected } from '../core/app/problem.ts'
export type { AssetStore, Providers } from '../core/app/providers.ts'
export { defineService, type Service } from '../core/app/services.ts'
export { signingKeys } from '../core/app/signing-keys.ts'
export { brand, processWide } from '../core/config/brand.ts'
export type { LogConfig, LogLevel } from '../core/config/core.ts'
export { decodeText, utf16Of } from '../core/config/text.ts'
export { parseInput } from '../core/config/typed-text.ts'
export { withBase, withoutBase } from '../core/http/base.ts'
export type { ByteRange } from '../core/http/file-response.ts'
export { bodyOf, createResponse, type Outcome } from '../core/http/responses.ts'
export { createTempFile, serveFile } from './files.ts'
export { requireOptional } from './optional.ts'
export { redisTable } from './redis/config.ts'
export { checkRedis, type RedisConnection, redisFor } from './redis/index.ts'
export { type Backlog, createBacklog, outageWarning } from './redis/outage.ts'
export { diagnoseBackend } from './replicas.ts'
export { postedCsrfToken, whyPersonal } from './requests.ts'
export { runtimeOf } from './runtime.ts'
export { type TestKit, type TestKitPart, type TestResource, testResources } from './test-kit.ts'
export { type Command, defineCommand, type OpenedApp, type Tools } from './tools.ts'
export { inTransaction, whenCommitted } from './transactions.ts'

// `autumn-web` exports these too, but it imports some features, so they cannot import it back.
export { cookies } from '../core/app/cookies.ts'
export type { Diagnosis, RouteDefinition } from '../core/app/hooks.ts'
export { redirect } from '../core/app/redirect.ts'
export { configSection } from '../core/config/section.ts'
export { SetupError } from '../core/config/setup-error.ts'
export { HttpError, notFound } from '../core/http/errors.ts'
export type { Handler, Middleware } from '../core/http/types.ts'
