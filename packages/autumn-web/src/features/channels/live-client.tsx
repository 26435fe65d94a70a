'use client'
import { useEffect, useRef } from 'react'
import { useRefresh } from '../../pages/browser/hooks.ts'
import { follow } from './live-connection.ts'

export function LiveClient({ topic, ticket }: { topic: string; ticket: string }): null {
  const refresh = useRefresh()
  // Each render brings a newer ticket, which is no reason to connect again.
  const latest = useRef({ ticket, refresh })
  useEffect(() => {
    latest.current = { ticket, refresh }
  })
  useEffect(() => follow({ topic, latest }), [topic])
  return null
}
