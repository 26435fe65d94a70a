import { extension, href, type PageProps } from 'autumn-web'
import { Form, Link, SubmitButton, TextInput } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import type { Demo } from '../blog/demo.ts'
import { searchPosts } from '../blog/queries.ts'
import { paragraphsOf } from '../blog/text.ts'
import { Byline } from '../components/byline.tsx'
import { Cover } from '../components/cover.tsx'

export default async function Home({ searchParams }: PageProps): Promise<ReactNode> {
  const { posts, q, page, pages, total } = await searchPosts(searchParams)
  const { login } = extension<Demo>('demo')
  return (
    <>
      <title>{q ? `${q} · Field Notes` : 'Field Notes'}</title>
      <div className="mb-6 flex flex-wrap items-end justify-between gap-x-8">
        <div className="mb-4">
          <h1 className="mb-1 text-4xl">Field Notes</h1>
          <p className="text-lg text-muted">Short pieces on the turning year.</p>
        </div>
        <Form method="get" role="search" className="flex items-end gap-2">
          <TextInput name="q" label="Search the posts" type="search" defaultValue={q} />
          <SubmitButton className="mb-4">Search</SubmitButton>
        </Form>
      </div>
      {login && (
        <p className="card mb-8 py-3">
          In development: <Link href="/login?next=/write">sign in</Link> as{' '}
          <code>{login.email}</code> with the password{' '}
          <code data-testid="password">{login.password}</code> to write, and to see the admin.
        </p>
      )}
      {(q || total === 0) && (
        <p className="mb-6">
          {q ? `Posts with “${q}”: ${total}.` : 'Nothing has been published yet.'}
        </p>
      )}
      <ul className="grid gap-6 sm:grid-cols-2 lg:grid-cols-3">
        {posts.map((post) => (
          <li key={post.id} className="card overflow-hidden p-0">
            <Cover post={post} className="h-28" />
            <div className="p-5">
              <h2 className="mb-1 text-lg">
                <Link
                  href={href('/posts/[slug]', { slug: post.slug })}
                  className="text-ink no-underline hover:underline"
                >
                  {post.title}
                </Link>
              </h2>
              <Byline of={post} />
              <p className="mt-3 line-clamp-4">{paragraphsOf(post.body)[0]}</p>
            </div>
          </li>
        ))}
      </ul>
      {pages > 1 && (
        <nav aria-label="Pages" className="mt-8 flex justify-center gap-6">
          {page > 1 && <Link href={href('/', {}, { q, page: page - 1 })}>Newer</Link>}
          <span className="text-muted">
            Page {page} of {pages}
          </span>
          {page < pages && <Link href={href('/', {}, { q, page: page + 1 })}>Older</Link>}
        </nav>
      )}
    </>
  )
}
