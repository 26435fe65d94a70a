// The renderer installs its own dispatcher when it loads, and ours must go around that one.
import '@vitejs/plugin-rsc/rsc/server.node'
import ReactDOM from 'react-dom'
import { optionalExchange } from '../../core/app/context.ts'
import type { Exchange } from '../../core/app/exchange.ts'

const KEY = 'hints'
const { d: dispatcher } = Reflect.get(
  ReactDOM,
  '__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE',
) as { d: Record<string, (...args: unknown[]) => void> }

// One letter each for `preload`, `preinit`, `preconnect` and their kin.
for (const name of 'DCLmXSM') {
  const send = dispatcher[name]!
  dispatcher[name] = (...args) => {
    optionalExchange()?.local(KEY, () => true)
    send(...args)
  }
}

/** A server component has given a resource hint, which only Flight carries to the HTML. */
export const hasHints = (exchange: Exchange): boolean => exchange.peek(KEY) !== undefined
