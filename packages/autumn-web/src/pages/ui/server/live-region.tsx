import type { ReactNode } from 'react'
import { optionalExchange } from '../../../core/app/scope.ts'
import { announcementOf } from '../../render/announce.ts'
import { SUBMISSION } from '../../render/form-support.ts'
import { LiveRegion as EmptyRegion } from '../basics.tsx'

/** A region that arrives filled is not read out, so after a full load the message takes focus. */
export function LiveRegion(): ReactNode {
  const exchange = optionalExchange()
  const message = exchange && announcementOf(exchange)
  return (
    <>
      <EmptyRegion />
      {message && (
        <p
          className="autumn-announcement"
          tabIndex={-1}
          autoFocus={!exchange.flight && !exchange.peek(SUBMISSION)}
        >
          {message}
        </p>
      )}
    </>
  )
}
