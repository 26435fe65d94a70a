import { type Handler, notFound, redirect, type RouteDefinition } from 'autumn-web'
import { signOut } from 'autumn-web/auth'
import { create, destroy, exportCsv, update } from './handlers.ts'
import { ConfirmBulk, ConfirmDelete } from './pages/confirm.tsx'
import { Detail } from './pages/detail.tsx'
import { Edit } from './pages/edit.tsx'
import { History } from './pages/history.tsx'
import { ConfirmDiscard, JobDetail, Jobs } from './pages/jobs.tsx'
import { AdminLayout, SIGN_OUT } from './pages/layout.tsx'
import { List } from './pages/list.tsx'
import { Overview } from './pages/overview.tsx'
import { changeJob, remove, runBulk, save } from './server-functions.ts'
import { gate } from './site.ts'

const handleSignOut: Handler = async () => {
  await signOut()
  redirect('/')
}

/** The admin's routes. All run the gate, even the 404 page, so that no URL reveals what exists. */
export function routesOf(mount: string, history: string, jobs: string): RouteDefinition[] {
  const routes: RouteDefinition[] = [
    { path: '', page: Overview },
    { path: `/${SIGN_OUT}`, handlers: { POST: handleSignOut } },
    { path: `/${history}`, page: History },
    { path: `/${jobs}`, page: Jobs, actions: [changeJob] },
    { path: `/${jobs}/[id]`, page: JobDetail, actions: [changeJob] },
    { path: `/${jobs}/[id]/discard`, page: ConfirmDiscard, actions: [changeJob] },
    { path: '/[model]', page: List, handlers: { POST: create } },
    { path: '/[model]/new', page: Edit, actions: [save] },
    { path: '/[model]/bulk', page: ConfirmBulk, actions: [runBulk] },
    { path: '/[model]/export.csv', handlers: { GET: exportCsv } },
    { path: '/[model]/[key]', page: Detail, handlers: { POST: update, DELETE: destroy } },
    { path: '/[model]/[key]/edit', page: Edit, actions: [save] },
    { path: '/[model]/[key]/delete', page: ConfirmDelete, actions: [remove] },
    { path: '/[...unknown]', page: () => notFound() },
  ]
  return routes.map((route) => ({
    ...route,
    path: mount + route.path,
    layout: AdminLayout,
    middleware: [gate],
  }))
}
