import type { RouteTable } from './table.ts'

export interface RouteSummary {
  path: string
  page: boolean
  /** The methods that have a handler. */
  methods: string[]
  source: string
}

export async function listRoutes({ routes }: RouteTable): Promise<RouteSummary[]> {
  const summaries = routes.map(async (route) => {
    const { page, handlers } = await route.load()
    return {
      path: route.path!,
      page: page !== undefined,
      methods: Object.keys(handlers),
      source: route.source,
    }
  })
  return (await Promise.all(summaries)).toSorted((a, b) => (a.path < b.path ? -1 : 1))
}
