import { addVitestHooks } from './vitest-hooks.ts'

export { type ClientOptions, TestClient } from './http/client.ts'
export type { FormValues, SubmitOptions } from './html/form.ts'
export type { RunJobsOptions } from '../../features/jobs/test-kit.ts'
export type { TestRequest } from './http/request.ts'
export { TestResponse } from './http/response.ts'
export { TestApp, type TestAppOptions } from './test-app.ts'
export type { Factories, Factory } from '../../features/db/test-kit/factory.ts'
export { TestDb, type TestDbOptions } from '../../features/db/test-kit/test-db.ts'

await addVitestHooks()
