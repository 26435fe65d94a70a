import { href } from 'autumn-web'
import { db } from 'autumn-web/db'
import { job } from 'autumn-web/jobs'
import { mailer } from 'autumn-web/mail'
import { z } from 'zod'
import { nameOf } from '../blog/text.ts'

export const notifyAuthor = job(
  { name: 'notify-author', args: z.object({ commentId: z.int() }) },
  async ({ commentId }) => {
    const comment = await db.comment.findUnique({
      where: { id: commentId },
      include: { author: true, post: { include: { author: true } } },
    })
    if (!comment || comment.authorId === comment.post.authorId) return
    const { post } = comment
    await mailer.send({
      to: post.author.email,
      subject: `${nameOf(comment.author)} commented on “${post.title}”`,
      html: (
        <>
          <blockquote>{comment.body}</blockquote>
          <a href={href('/posts/[slug]', { slug: post.slug })}>Read the comments</a>
        </>
      ),
    })
  },
)
