import { href, notFound, type PageProps } from 'autumn-web'
import { currentUser } from 'autumn-web/auth'
import { Live } from 'autumn-web/channels'
import { db } from 'autumn-web/db'
import { Form, HiddenInput, Link, SubmitButton, TextArea } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { addComment } from '../../actions/comments.ts'
import { postPolicy } from '../../blog/policy.ts'
import { paragraphsOf } from '../../blog/text.ts'
import { Byline } from '../../components/byline.tsx'
import { Cover } from '../../components/cover.tsx'

const author = { select: { email: true } }

export default async function Post({ params }: PageProps<'/posts/[slug]'>): Promise<ReactNode> {
  const post = await db.post.findUnique({
    where: { slug: params.slug },
    include: { author, comments: { include: { author }, orderBy: { id: 'asc' } } },
  })
  if (!post || !(await postPolicy.can('view', post))) notFound()
  return (
    <article className="mx-auto max-w-2xl">
      <title>{post.title}</title>
      <Cover post={post} className="mb-8 h-56 rounded-xl" />
      <h1 className="mb-2 text-4xl">{post.title}</h1>
      <Byline of={post} />
      {(await postPolicy.can('update', post)) && (
        <p className="mt-2">
          {!post.published && 'This is a draft. '}
          <Link href={href('/posts/[slug]/edit', params)}>Edit this post</Link>
        </p>
      )}
      <div className="my-8 space-y-4 text-lg leading-relaxed whitespace-pre-line">
        {paragraphsOf(post.body).map((text, index) => (
          <p key={index}>{text}</p>
        ))}
      </div>

      <h2 className="border-t border-line pt-8">Comments</h2>
      <Live topic={`posts:${post.id}`} />
      {post.comments.length === 0 && <p className="text-muted">None yet.</p>}
      <ol className="mb-6 space-y-3">
        {post.comments.map((comment) => (
          <li key={comment.id} className="card py-4">
            <Byline of={comment} />
            <p className="whitespace-pre-line">{comment.body}</p>
          </li>
        ))}
      </ol>
      {(await currentUser()) ? (
        <Form action={addComment}>
          <HiddenInput name="postId" value={post.id} />
          <TextArea name="body" label="Your comment" rows={3} required />
          <SubmitButton>Add comment</SubmitButton>
        </Form>
      ) : (
        <Link href={href('/login', {}, { next: href('/posts/[slug]', params) })}>
          Sign in to comment
        </Link>
      )}
    </article>
  )
}
