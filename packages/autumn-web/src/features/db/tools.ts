import type { Tools } from '../../plugin/index.ts'

export default {
  vite: async () => (await import('./schema/vite.ts')).builtSource(),
  watches: (file) => /^prisma\/.*(\.prisma|\/migration\.sql)$/.test(file),
  // Before the app imports `db`, so that its first query is typed.
  async writeTypes(root) {
    const { declaresModels, readSchemaFiles } = await import('./schema/read.ts')
    if (declaresModels(readSchemaFiles(root)))
      (await import('./schema/compile.ts')).compileSchema(root)
  },
  commands: {
    migrate: () => import('./commands/migrate.ts'),
    db: () => import('./commands/db.ts'),
  },
  testKit: () => import('./test-kit/index.ts'),
} satisfies Tools
