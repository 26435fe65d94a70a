// Apart from the client, so that a feature can ask without loading Prisma.
import { optionalExchange } from '../../../core/app/context.ts'
import type { Exchange } from '../../../core/app/exchange.ts'

const WRITTEN = 'db.written'

export const noteWrite = (): void => void optionalExchange()?.local(WRITTEN, () => true)

/** Whether this request has sent a write through `db`. */
export const hasWritten = (exchange: Exchange): boolean => exchange.peek(WRITTEN) === true
