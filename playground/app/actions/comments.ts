'use server'
import { action, announce, log } from 'autumn-web'
import { authorize, currentUser, requireUser } from 'autumn-web/auth'
import { broadcast } from 'autumn-web/channels'
import { db } from 'autumn-web/db'
import { z } from 'zod'
import { postPolicy } from '../blog/policy.ts'
import { notifyAuthor } from '../jobs/notify-author.tsx'

export const addComment = action(
  z.object({ postId: z.int32(), body: z.string().trim().min(1).max(2000) }),
  async ({ postId, body }) => {
    const user = await currentUser({ required: true })
    await authorize(postPolicy, 'view', await db.post.findUniqueOrThrow({ where: { id: postId } }))
    // The comment and its job commit together, or not at all.
    await db.$transaction(async () => {
      const comment = await db.comment.create({ data: { postId, body, authorId: user.id } })
      await notifyAuthor.enqueue({ commentId: comment.id })
    })
    // The comment is saved even if other readers cannot be told.
    await broadcast(`posts:${postId}`).catch((error: unknown) =>
      log.warn('Readers were not told of a comment.', { error }),
    )
    announce('Comment added.')
  },
  { middleware: [requireUser()] },
)
