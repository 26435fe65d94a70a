import { storage } from 'autumn-web/storage'
import type { ReactNode } from 'react'

/** The uploaded cover, or a wash of colour that differs from post to post. */
export async function Cover({
  post,
  className,
}: {
  post: { id: number; coverKey: string | null }
  className: string
}): Promise<ReactNode> {
  if (post.coverKey)
    return (
      <img
        src={await storage.url(post.coverKey)}
        alt=""
        className={`w-full object-cover ${className}`}
      />
    )
  const hue = 15 + ((post.id * 37) % 75)
  const background = `linear-gradient(${post.id * 50}deg, oklch(0.56 0.16 ${hue}), oklch(0.83 0.14 ${hue + 30}))`
  return <div className={className} style={{ background }} />
}
