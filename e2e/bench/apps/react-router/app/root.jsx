import { Outlet, Scripts } from 'react-router'
import { Shell } from '../workload/pages.jsx'

export default function Root() {
  return (
    <html lang="en">
      <body>
        <Shell>
          <Outlet />
        </Shell>
        <Scripts />
      </body>
    </html>
  )
}
