import {
  context,
  defaultTextMapGetter,
  defaultTextMapSetter,
  isSpanContextValid,
  propagation,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
  type Tracer,
  type TracerProvider,
} from '@opentelemetry/api'
import { type App, isExpected, optionalExchange, type RequestWrapper } from '../../plugin/index.ts'
import { createContextManager, traceContext } from './propagation.ts'

const SPAN = 'telemetry.span'

function fail(span: Span, error: unknown): void {
  if (isExpected(error)) return
  span.recordException(error instanceof Error ? error : String(error))
  span.setStatus({ code: SpanStatusCode.ERROR })
}

function spans(tracer: Tracer): App['trace'] {
  return (name, { attributes, root }, run) =>
    tracer.startActiveSpan(name, { attributes, root }, (span) => {
      const failed = (error: unknown): never => {
        fail(span, error)
        span.end()
        throw error
      }
      try {
        const result = run()
        if (result instanceof Promise)
          return result.then((value) => (span.end(), value), failed) as typeof result
        span.end()
        return result
      } catch (error) {
        return failed(error)
      }
    })
}

/** One server span for a request, from its first line to the last byte of its response. */
function serverSpans(tracer: Tracer): RequestWrapper {
  const claimed = new WeakSet<Span>()
  /**
   * If `node:http` is instrumented too, its span is reused, so that a request has only one server
   * span.
   */
  function adopt(): Span | undefined {
    const active = trace.getActiveSpan() as (Span & { kind?: SpanKind }) | undefined
    const free = active?.kind === SpanKind.SERVER && active.isRecording() && !claimed.has(active)
    return free ? active : undefined
  }

  return (exchange, next) => {
    const { method, route, url, incoming } = exchange
    const name = route ? `${method} ${route}` : method
    const attributes = {
      'http.request.method': method,
      'http.route': route,
      'url.path': url.pathname,
      'url.scheme': url.protocol.slice(0, -1),
      'server.address': url.hostname,
      'client.address': exchange.ip,
      'autumn.request_id': exchange.id,
    }
    const adopted = adopt()?.updateName(name).setAttributes(attributes)
    const parent = adopted
      ? context.active()
      : traceContext.extract(ROOT_CONTEXT, incoming.headers, defaultTextMapGetter)
    const span = adopted ?? tracer.startSpan(name, { kind: SpanKind.SERVER, attributes }, parent)
    claimed.add(span)
    exchange.local(SPAN, () => span)
    const active = trace.setSpan(parent, span)
    traceContext.inject(active, exchange.responseHeaders, defaultTextMapSetter)
    if (!adopted) {
      exchange.onFinish((status) => {
        span.setAttribute('http.response.status_code', status)
        if (status >= 500) span.setStatus({ code: SpanStatusCode.ERROR })
        span.end()
      })
    }
    return context.with(active, next)
  }
}

function traceIds(): Record<string, string> | undefined {
  const ids = (trace.getActiveSpan() ?? optionalExchange()?.peek<Span>(SPAN))?.spanContext()
  return ids && isSpanContextValid(ids) ? { trace_id: ids.traceId, span_id: ids.spanId } : undefined
}

/** Turns the app's spans on. The function that it returns undoes what is process-wide. */
export function startTracing(app: App, provider: TracerProvider | undefined): () => void {
  // Each is a no-op where a provider has registered its own.
  context.setGlobalContextManager(createContextManager())
  propagation.setGlobalPropagator(traceContext)
  const registered = provider !== undefined && trace.setGlobalTracerProvider(provider)

  const tracer = (provider ?? trace.getTracerProvider()).getTracer('autumn-web')
  app.trace = spans(tracer)
  app.logs.context = traceIds
  app.hooks.wrapRequest(serverSpans(tracer), 10)
  return () => void (registered && trace.disable())
}
