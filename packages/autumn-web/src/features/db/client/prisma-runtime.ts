// The generated types import this, since under pnpm an app cannot reach `@prisma/client` itself.
export * from '@prisma/client/runtime/client'
