import { href } from 'autumn-web'
import { currentUser, requireUser } from 'autumn-web/auth'
import { db } from 'autumn-web/db'
import { Form, Link, SubmitButton } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { createPost } from '../actions/posts.ts'
import { PostFields } from '../components/post-fields.tsx'

export const middleware = [requireUser()]

export default async function Write(): Promise<ReactNode> {
  const user = await currentUser({ required: true })
  const drafts = await db.post.findMany({
    where: { authorId: user.id, published: false },
    orderBy: { id: 'desc' },
  })
  return (
    <div className="mx-auto max-w-2xl">
      <title>Write</title>
      <h1>Write</h1>
      {user.role === 'admin' && (
        <p className="mb-4">
          You can also manage everything in <a href="/admin">the admin</a>.
        </p>
      )}
      <Form action={createPost} className="card">
        <PostFields />
        <SubmitButton>Create</SubmitButton>
      </Form>
      {drafts.length > 0 && <h2 className="mt-8">Your drafts</h2>}
      <ul className="space-y-2">
        {drafts.map(({ slug, title }) => (
          <li key={slug}>
            <Link href={href('/posts/[slug]/edit', { slug })}>{title}</Link>
          </li>
        ))}
      </ul>
    </div>
  )
}
