import { notFound } from 'autumn-web'
import { site } from '../site.ts'

/** Importing the jobs feature turns it on, so the admin does that only where the app already has. */
export async function queue(): Promise<typeof import('autumn-web/jobs')> {
  return site().jobs ? import('autumn-web/jobs') : notFound()
}
