import { version as react } from 'react'
import { version as reactDom } from 'react-dom'

/** Set by the Vite plugin, since the Flight runtime does not export its version. */
declare const __AUTUMN_FLIGHT_VERSION__: string | undefined

/** Add a version once `e2e/pages`, `e2e/bodies` and `e2e/exposed/fuzz` pass on it. */
const TESTED = ['19.3.1']

const flight = typeof __AUTUMN_FLIGHT_VERSION__ === 'string' ? __AUTUMN_FLIGHT_VERSION__ : react
const untested = Object.entries({
  react,
  'react-dom': reactDom,
  'react-server-dom-webpack': flight,
})
  .filter(([, version]) => !TESTED.includes(version))
  .map(([name, version]) => `${name} ${version}`)

/** When false, Flight runs every server component, and no tree is walked or packed. */
export const isTestedReact: boolean = untested.length === 0

let warned = false

/** Warns once per process. */
export function warnIfUntested(log: { warn(message: string): void }): void {
  if (isTestedReact || warned) return
  warned = true
  log.warn(
    `This version of Autumn has not been tested with ${untested.join(', ')}, so pages are rendered ` +
      `by React's plain Flight path, which is slower. Update autumn-web, or install version ${TESTED.at(-1)}.`,
  )
}
