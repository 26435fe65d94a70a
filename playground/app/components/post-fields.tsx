import type { Row } from 'autumn-web/db'
import { Checkbox, FileInput, TextArea, TextInput } from 'autumn-web/ui'
import type { ReactNode } from 'react'

export function PostFields({ post }: { post?: Row<'Post'> }): ReactNode {
  return (
    <>
      <TextInput name="title" label="Title" defaultValue={post?.title} required />
      <TextArea
        name="body"
        label="Text"
        hint="An empty line starts a new paragraph."
        rows={10}
        defaultValue={post?.body}
        required
      />
      <FileInput
        name="cover"
        label="Cover"
        hint="PNG, JPEG or WebP, up to 5 MB."
        accept="image/png,image/jpeg,image/webp"
      />
      <Checkbox name="published" label="Published" defaultChecked={post?.published} />
      <TextInput
        name="publishAt"
        label="Publish later"
        hint="In UTC. Leave it empty to keep a draft."
        type="datetime-local"
        defaultValue={post?.publishAt?.toISOString().slice(0, 16)}
      />
    </>
  )
}
