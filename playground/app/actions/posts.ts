'use server'
import { action, announce, href, invalid, redirect } from 'autumn-web'
import { authorize, currentUser, requireUser } from 'autumn-web/auth'
import { db } from 'autumn-web/db'
import { storage } from 'autumn-web/storage'
import { z } from 'zod'
import { postPolicy } from '../blog/policy.ts'
import { slugOf } from '../blog/text.ts'

const signedIn = { middleware: [requireUser()] }

const Draft = z.object({
  title: z.string().trim().min(1).max(120),
  body: z.string().trim().min(1),
  published: z.boolean(),
  publishAt: z.date().nullable(),
  cover: z
    .file()
    .mime(['image/png', 'image/jpeg', 'image/webp'], 'Choose a PNG, JPEG or WebP image.')
    .max(5_000_000, 'Choose an image under 5 MB.')
    .optional(),
})

/** Runs a write with its new cover, if there is one. A write that fails leaves no file behind. */
async function withCover<T>(
  cover: File | undefined,
  write: (coverKey?: string) => Promise<T>,
): Promise<T> {
  if (!cover) return write()
  const { key } = await storage.put(`covers/${crypto.randomUUID()}`, cover)
  try {
    return await write(key)
  } catch (error) {
    await storage.delete(key)
    throw error
  }
}

export const createPost = action(
  Draft,
  async ({ cover, ...draft }) => {
    const user = await currentUser({ required: true })
    const slug = slugOf(draft.title)
    if (await db.post.count({ where: { slug } })) return invalid({ title: 'That title is taken.' })
    await withCover(cover, (coverKey) =>
      db.post.create({ data: { ...draft, slug, coverKey, authorId: user.id } }),
    )
    announce('Post created.')
    redirect(href('/posts/[slug]', { slug }))
  },
  signedIn,
)

export const updatePost = action(
  Draft.extend({ slug: z.string(), lockVersion: z.int32() }),
  async ({ slug, lockVersion, cover, ...draft }) => {
    const post = await db.post.findUniqueOrThrow({ where: { slug } })
    await authorize(postPolicy, 'update', post)
    // A stale lockVersion throws a conflict, which the form explains.
    await withCover(cover, (coverKey) =>
      db.post.update({ where: { id: post.id, lockVersion }, data: { ...draft, coverKey } }),
    )
    if (cover && post.coverKey) await storage.delete(post.coverKey)
    announce('Post saved.')
    redirect(href('/posts/[slug]', { slug }))
  },
  signedIn,
)

export const deletePost = action(
  z.object({ slug: z.string(), sure: z.literal(true) }),
  async ({ slug }) => {
    const post = await db.post.findUniqueOrThrow({ where: { slug } })
    await authorize(postPolicy, 'delete', post)
    await db.post.delete({ where: { id: post.id } })
    if (post.coverKey) await storage.delete(post.coverKey)
    announce('Post deleted.')
    redirect('/write')
  },
  signedIn,
)
