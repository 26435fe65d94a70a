// The limit: no routing, headers, log or hydration.
import { createServer } from 'node:http'
import { renderToString } from 'react-dom/server'
import { Buy } from './workload/buy.jsx'
import { Catalog, Hello, manyProducts, Shell } from './workload/pages.jsx'

createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost')
  const name = searchParams.get('name')
  if (pathname === '/api/hello') {
    response.setHeader('content-type', 'application/json')
    return response.end(JSON.stringify({ hello: name }))
  }
  const page =
    pathname === '/hello' ? (
      <Hello name={name} />
    ) : (
      <Catalog
        name={name}
        Buy={pathname === '/shop' && Buy}
        items={pathname === '/large' ? manyProducts : undefined}
      />
    )
  const html = renderToString(
    <html lang="en">
      <body>
        <Shell>{page}</Shell>
      </body>
    </html>,
  )
  response.setHeader('content-type', 'text/html; charset=utf-8')
  response.end(`<!DOCTYPE html>${html}`)
}).listen(Number(process.env.PORT), '127.0.0.1')
