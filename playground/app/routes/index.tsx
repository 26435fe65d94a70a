import type { ReactNode } from 'react'

export default function Home(): ReactNode {
  return (
    <>
      <title>Autumn</title>
      <h1>Autumn</h1>
    </>
  )
}
