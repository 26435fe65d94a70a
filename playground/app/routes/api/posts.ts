import { href, type Middleware, rateLimit } from 'autumn-web'
import { searchPosts } from '../../blog/queries.ts'
import { nameOf } from '../../blog/text.ts'

export const middleware: Middleware[] = [rateLimit({ name: 'api', limit: 600, window: 60 })]

export async function GET(request: Request): Promise<Response> {
  const { posts, page, pages } = await searchPosts(new URL(request.url).searchParams)
  return Response.json({
    page,
    pages,
    posts: posts.map(({ slug, title, body, author, createdAt }) => ({
      url: href('/posts/[slug]', { slug }),
      title,
      body,
      author: nameOf(author),
      createdAt,
    })),
  })
}
