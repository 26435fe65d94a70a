import { notFound, type PageProps } from 'autumn-web'
import { authorize, requireUser } from 'autumn-web/auth'
import { db } from 'autumn-web/db'
import { Checkbox, Form, HiddenInput, SubmitButton } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { deletePost, updatePost } from '../../../actions/posts.ts'
import { postPolicy } from '../../../blog/policy.ts'
import { PostFields } from '../../../components/post-fields.tsx'

export const middleware = [requireUser()]

export default async function EditPost({
  params,
}: PageProps<'/posts/[slug]/edit'>): Promise<ReactNode> {
  const post = (await db.post.findUnique({ where: { slug: params.slug } })) ?? notFound()
  await authorize(postPolicy, 'update', post)
  return (
    <div className="mx-auto max-w-2xl">
      <title>Edit post</title>
      <h1>Edit post</h1>
      <Form action={updatePost} className="card">
        <HiddenInput name="slug" value={post.slug} />
        <HiddenInput name="lockVersion" value={post.lockVersion} />
        <PostFields post={post} />
        <SubmitButton>Save</SubmitButton>
      </Form>
      <Form action={deletePost} className="card mt-8">
        <h2>Delete</h2>
        <HiddenInput name="slug" value={post.slug} />
        <Checkbox name="sure" label="Delete this post and its comments" required />
        <SubmitButton>Delete</SubmitButton>
      </Form>
    </div>
  )
}
