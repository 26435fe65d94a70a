import { expect, test } from 'vitest'
import { AppBuilder } from '../server/runtime/builder.ts'
import { admin, adminModel } from './index.ts'
import { resolveModel } from './model/resolve.ts'

const build = (plugin) => new AppBuilder().plugin(plugin).registry
const column = (name, more) => ({ name, type: 'string', optional: false, ...more })
const source = {
  key: ['id'],
  versioned: false,
  referrers: [],
  columns: [column('id', { type: 'int', hasDefault: true }), column('title')],
  open: () => ({}),
}

test('without a gate the admin refuses to start, and the doctor says why', async () => {
  const { startHooks, doctorChecks } = build(admin())
  expect(() => startHooks[0]({ hooks: new AppBuilder() })).toThrow(/has no gate.*requireRole/)
  expect(await doctorChecks.get('admin')({ run: (work) => work() })).toMatchObject({
    status: 'fail',
  })
})

test('every route is below the path and behind the gate', () => {
  const { routes } = build(
    admin({ path: '/back/office' }).requireRole('staff').register(adminModel('Job')),
  )
  for (const { path, middleware } of routes)
    expect([path.startsWith('/back/office'), middleware.length]).toEqual([true, 1])
  expect(routes.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['/back/office/_jobs', '/back/office/history']),
  )
  expect(() => admin({ path: 'admin/' })).toThrow('such as "/admin"')
})

test.each([
  ['BlogPost', 'blog-posts', 'Blog posts'],
  ['Category', 'categories', 'Categories'],
  ['Person', 'people', 'People'],
  ['APIKey', 'api-keys', 'API keys'],
  ['audit_entry', 'audit-entries', 'Audit entries'],
])('%s is at %s', (name, slug, pluralLabel) => {
  expect(resolveModel(adminModel(name), source)).toMatchObject({ slug, pluralLabel })
})

test.each([
  { fields: { titel: { exclude: true } } },
  { only: ['titel'] },
  { sort: '-titel' },
  { title: 'titel' },
])('a mistyped field in %j is refused, with the valid ones', (options) =>
  expect(() => resolveModel(adminModel('Post', options), source)).toThrow(/"titel".*id, title/),
)
