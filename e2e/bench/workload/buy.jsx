'use client'
import { useState } from 'react'

export function Buy({ id }) {
  const [count, setCount] = useState(0)
  return (
    <button type="button" data-id={id} onClick={() => setCount(count + 1)}>
      Add ({count})
    </button>
  )
}
