import { editApp } from '../app-module.ts'
import type { Plan } from '../plan.ts'
import { splice } from '../source-text.ts'

const IMPORT = /^import\b[^'"]*['"].*/gm

/** Adds a model to the admin in `app/app.ts`, and the admin itself if need be. Returns the file. */
export function register(plan: Plan, name: string, from: string): string {
  let source = ''
  editApp(plan, (app) => {
    app.import('admin', 'autumn-web/admin')
    app.import(name, from)
    if (!app.calls('admin')) {
      // A chain of its own, so that each later model is one more line.
      const last = [...app.text.matchAll(IMPORT)].at(-1)!
      const at = last.index + last[0].length
      const role = last[0].includes('"') ? '"admin"' : "'admin'"
      const end = /['"];/.test(last[0]) ? ';' : ''
      const code = `\n\nconst adminSite = admin()\n  .requireRole(${role})${end}`
      app.text = splice(app.text, at, at, code)
      app.chain('createApp', 'plugin(adminSite)')
    }
    app.chain('admin', `register(${name})`)
    source = app.text
  })
  return source
}
