import { followVitest } from './lifecycle.ts'

export { type ClientOptions, TestClient } from './client.ts'
export type { FormValues, SubmitOptions } from './form.ts'
export type { RunJobsOptions } from './jobs.ts'
export type { TestRequest } from './request.ts'
export { TestResponse } from './response.ts'
export { TestApp, type TestAppOptions } from './test-app.ts'
export type { Factories, Factory } from './factory.ts'
export { TestDb, type TestDbOptions } from './test-db.ts'

await followVitest()
