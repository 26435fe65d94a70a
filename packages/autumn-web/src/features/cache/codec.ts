import {
  type App,
  type DecimalClass,
  decodeValue,
  defineService,
  encodeValue,
} from '../../plugin/index.ts'

/** The class of the decimals that this process last cached. */
const lastDecimal = defineService<DecimalClass | undefined>('cache.decimal', () => undefined)

/** @param what completes "cached() cannot …" in the error, and `fix` follows it */
export function encode(app: App, value: unknown, what: string, fix: string): string {
  return encodeValue(value, {
    onDecimal: (type) => lastDecimal.set(app, type),
    refuse: (place, reason) => new TypeError(`cached() cannot ${what}${place} (${reason}). ${fix}`),
  })
}

/** Another replica may have stored the entry, and then the database's class is the best guess. */
export const decode = (app: App, text: string): unknown =>
  decodeValue(text, lastDecimal(app) ?? app.provider('decimal'))
