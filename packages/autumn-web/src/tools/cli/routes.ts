import { defineCommand } from 'citty'
import { runtimeOf } from '../../plugin/runtime.ts'
import { toolsOf } from '../plugin-tools.ts'
import { openApp, profileArg } from './open-app.ts'

export default defineCommand({
  meta: { name: 'routes', description: 'List the routes, and write the generated types.' },
  args: { ...profileArg, json: { type: 'boolean', description: 'Print JSON.' } },
  async run({ args }) {
    const { app, project, close } = await openApp(args.profile)
    if (project) {
      const { writeTypes } = await import('../vite/plugin-parts.ts')
      await writeTypes(app.root, await toolsOf(app.root), console)
    }
    const routes = await runtimeOf(app).routes().finally(close)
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
