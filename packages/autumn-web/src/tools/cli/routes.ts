import { defineCommand } from 'citty'
import { listRoutes } from '../../pages/router/list.ts'
import { openApp, profileArg } from './open-app.ts'

export default defineCommand({
  meta: { name: 'routes', description: 'List the routes, and write the generated types.' },
  args: { ...profileArg, json: { type: 'boolean', description: 'Print JSON.' } },
  async run({ args }) {
    const { app, project, close } = await openApp(args.profile)
    if (project) (await import('../vite/prisma.ts')).writeTypes(project.vite)
    const routes = await listRoutes(app).finally(close)
    if (args.json) return console.log(JSON.stringify(routes, null, 2))
    const rows = routes.map(({ path, page, methods, source }) => [
      path,
      [...(page ? ['page'] : []), ...methods].join(' '),
      source,
    ])
    const width = (column: number): number => Math.max(...rows.map((row) => row[column]!.length))
    for (const row of rows)
      console.log(
        row
          .map((cell, column) => cell.padEnd(width(column)))
          .join('  ')
          .trimEnd(),
      )
  },
})
