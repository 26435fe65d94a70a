// Flight installs its hint dispatcher when it loads, so it must load before this file wraps that.
import '@vitejs/plugin-rsc/rsc/server.node'
import ReactDOM from 'react-dom'
import { optionalExchange } from '../../../core/app/scope.ts'
import type { Exchange } from '../../../core/app/exchange.ts'
import { isTestedReact } from './version.ts'

const KEY = 'hints'

function watchHints(): void {
  const { d: dispatcher } = Reflect.get(
    ReactDOM,
    '__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE',
  ) as { d: Record<string, (...args: unknown[]) => void> }
  // The dispatcher has a one-letter method for each of `preload`, `preinit`, `preconnect` and so on.
  for (const name of 'DCLmXSM') {
    const send = dispatcher[name]!
    dispatcher[name] = (...args) => {
      optionalExchange()?.local(KEY, () => true)
      send(...args)
    }
  }
}

if (isTestedReact) watchHints()

/** A server component has given a resource hint, which only Flight carries to the HTML. */
export const hasHints = (exchange: Exchange): boolean => exchange.peek(KEY) !== undefined
