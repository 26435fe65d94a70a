import { extension, href, HttpError, type Middleware, notFound } from 'autumn-web'
import { keyText, parseKey } from './model/keys.ts'
import type { AdminRow, Model } from './model/types.ts'
import { lowerFirst } from './model/labels.ts'

export const SITE = 'autumn.admin'

/** Who is using the admin, for its history. */
export interface AdminActor {
  id: string | number | bigint
  name: string
}

/** The admin of one running app. */
export interface Site {
  path: string
  title: string
  stylesheet: string | undefined
  gates: Middleware[]
  models: Model[]
  /** Finds any Prisma model by name. One that is not registered has only its key and title. */
  related(name: string): Model
  /** The URL segments of the history and jobs pages. `jobs` is undefined in an app without jobs. */
  history: string
  jobs: string | undefined
  /** The app has auth, so the menu can offer to sign out. */
  signsOut: boolean
  actor(): Promise<AdminActor | undefined>
}

export const site = (): Site => extension<Site>(SITE)

/** Importing `autumn-web/jobs` turns jobs on, so the admin imports it only if the app has. */
export async function importJobs(): Promise<typeof import('autumn-web/jobs')> {
  return site().jobs ? import('autumn-web/jobs') : notFound()
}

/** The middleware of every admin route and action. It runs each of the app's gates in order. */
export const gate: Middleware = (request, next) => {
  const { gates } = site()
  const from = async (index: number): Promise<Response> =>
    gates[index] ? gates[index](request, () => from(index + 1)) : next()
  return from(0)
}

export function url(segments: string[], query?: URLSearchParams | Record<string, string>): string {
  const encoded = segments.map((segment) => encodeURIComponent(segment).replaceAll('%2C', ','))
  const search = new URLSearchParams(query).toString()
  const path = [site().path, ...encoded].join('/')
  return href(path) + (search && `?${search}`)
}

export const rowUrl = (model: Model, row: AdminRow, ...rest: string[]): string =>
  url([model.slug, keyText(model, row), ...rest])

export async function can(model: Model, operation: string, row?: AdminRow): Promise<boolean> {
  const stored = operation === 'create' || operation === 'update' || operation === 'delete'
  if (stored && !model.store[operation]) return false
  const { options } = model
  if (!options.can) return true
  return (await options.can(operation)) && (!row || (await options.can(operation, row)))
}

/** Throws a 403 unless `can` allows the operation. */
export async function authorize(model: Model, operation: string, row?: AdminRow): Promise<void> {
  if (await can(model, operation, row)) return
  const what = row ? `this ${lowerFirst(model.label)}` : lowerFirst(model.pluralLabel)
  throw new HttpError(403, `You are not allowed to ${operation} ${what}.`)
}

export async function viewableModels(): Promise<Model[]> {
  const { models } = site()
  const allowed = await Promise.all(models.map((model) => can(model, 'view')))
  return models.filter((_, index) => allowed[index])
}

export async function requireModel(slug: string | undefined): Promise<Model> {
  const model = site().models.find((each) => each.slug === slug) ?? notFound()
  await authorize(model, 'view')
  return model
}

export async function findRow(model: Model, text: string): Promise<AdminRow | undefined> {
  const key = parseKey(model, text)
  return (key && (await model.store.get(key))) ?? undefined
}

export async function requireRow(model: Model, text: string | undefined): Promise<AdminRow> {
  const row = await findRow(model, text ?? '')
  return row ?? notFound(`There is no such ${lowerFirst(model.label)}. It may have been deleted.`)
}
