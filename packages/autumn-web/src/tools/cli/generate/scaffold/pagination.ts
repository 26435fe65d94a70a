/** Shared by all scaffolds, and so written only once. */
export const PAGINATION = `import { Link } from 'autumn-web/ui'

/** Reads \`?page=\`. A page that is out of range becomes the nearest one. */
export function paginate(searchParams: URLSearchParams, total: number, perPage = 25) {
  const pages = Math.max(1, Math.ceil(total / perPage))
  const page = Math.min(Math.max(1, Math.trunc(Number(searchParams.get('page'))) || 1), pages)
  return { page, pages, skip: (page - 1) * perPage, take: perPage }
}

export function Pagination({ page, pages }: { page: number; pages: number }) {
  if (pages === 1) return null
  return (
    <nav aria-label="Pages" className="mt-6 flex flex-wrap justify-center gap-6">
      {page > 1 && <Link href={\`?page=\${page - 1}\`}>Previous</Link>}
      <span className="text-muted">{\`Page \${page} of \${pages}\`}</span>
      {page < pages && <Link href={\`?page=\${page + 1}\`}>Next</Link>}
    </nav>
  )
}
`
