export { action, type ActionOptions, invalid } from './pages/actions/action.ts'
export { extension, log, nonce, request, toHttpError } from './core/app/accessors.ts'
export type { App } from './core/app/app.ts'
export { type CookieOptions, type Cookies, cookies } from './core/app/cookies.ts'
export type { Diagnosis, RouteDefinition } from './core/app/hooks.ts'
export type { Logger } from './core/app/log.ts'
export type { ErrorContext } from './core/app/problem.ts'
export { redirect, type RedirectOptions } from './core/app/redirect.ts'
export type { ConfigLoader } from './core/config/load.ts'
export { type ConfigSection, configSection } from './core/config/section.ts'
export { SetupError } from './core/config/setup-error.ts'
export { HttpError, type HttpErrorOptions, notFound } from './core/http/errors.ts'
export type { Handler, Middleware } from './core/http/types.ts'
export { announce } from './pages/render/announce.ts'
export type { ErrorPages } from './pages/render/error-pages.tsx'
export type { Invalid } from './pages/render/payload.ts'
export { type Href, href, type Routes } from './pages/router/href.ts'
export type { ErrorProps, HandlerContext, LayoutProps, PageProps } from './pages/router/props.ts'
export { type AppBuilder, createApp, type Plugin } from './server/runtime/builder.ts'
export { type Config, config } from './server/runtime/config.ts'
export {
  type Session,
  session,
  type SessionData,
  type SessionStore,
} from './features/session/index.ts'
export { type RateLimit, rateLimit, type RateLimitOptions } from './features/security/rate-limit.ts'
export type { TelemetryGuard, TelemetryProvider } from './features/telemetry/provider.ts'
