import type { ReactNode } from 'react'
import { nameOf } from '../blog/text.ts'

const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' })

export function Byline({ of }: { of: { author: { email: string }; createdAt: Date } }): ReactNode {
  return (
    <p className="text-sm text-muted">
      {nameOf(of.author)} ·{' '}
      <time dateTime={of.createdAt.toISOString()}>{day.format(of.createdAt)}</time>
    </p>
  )
}
