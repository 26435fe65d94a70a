import { AsyncLocalStorage } from 'node:async_hooks'
import {
  type Context,
  type ContextManager,
  createTraceState,
  isSpanContextValid,
  ROOT_CONTEXT,
  type TextMapPropagator,
  trace,
} from '@opentelemetry/api'

// A propagator and a context manager. `@opentelemetry/api` includes neither, and a custom provider
// need not install the SDK's.

const TRACEPARENT = /^(?!ff)([\da-f]{2})-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})(-.*)?$/

/** W3C Trace Context. */
export const traceContext: TextMapPropagator = {
  fields: () => ['traceparent', 'tracestate'],
  extract(context, carrier, getter) {
    const match = TRACEPARENT.exec(String(getter.get(carrier, 'traceparent')).trim())
    const [, version, traceId = '', spanId = '', flags = '', more] = match ?? []
    const parent = { traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true }
    if (!isSpanContextValid(parent) || (version === '00' && more)) return context
    const state = getter.get(carrier, 'tracestate')
    const traceState = state ? createTraceState(String(state)) : undefined
    return trace.setSpanContext(context, { ...parent, traceState })
  },
  inject(context, carrier, setter) {
    const span = trace.getSpanContext(context)
    if (!span || !isSpanContextValid(span)) return
    setter.set(carrier, 'traceparent', `00-${span.traceId}-${span.spanId}-0${span.traceFlags & 1}`)
    const state = span.traceState?.serialize()
    if (state) setter.set(carrier, 'tracestate', state)
  },
}

export function createContextManager(): ContextManager {
  const storage = new AsyncLocalStorage<Context>()
  const manager: ContextManager = {
    active: () => storage.getStore() ?? ROOT_CONTEXT,
    with: (context, run, self, ...args) => storage.run(context, () => run.apply(self, args)),
    bind(context, target) {
      if (typeof target !== 'function') return target
      return function (this: unknown, ...args: unknown[]) {
        return storage.run(context, () => target.apply(this, args))
      } as typeof target
    },
    enable: () => manager,
    disable: () => manager,
  }
  return manager
}
