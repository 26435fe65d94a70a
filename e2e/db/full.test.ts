import { expect, onTestFinished, test } from 'vitest'
import { asHttpError } from '../../packages/autumn-web/src/core/app/problem.ts'
import { db } from '../../packages/autumn-web/src/features/db/client/accessors.ts'
import { makeApp } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { bootApp } from './support.ts'

test('a model’s write to a full disk is a 503', async () => {
  const postgres = await startPostgres()
  const app = await bootApp(makeApp('db'), { primary_url: postgres.url })
  onTestFinished(() => app.stop().finally(postgres.stop))
  await app.start()
  await sql(
    postgres.url,
    `CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
     CREATE TRIGGER no_space BEFORE INSERT ON users EXECUTE FUNCTION no_space()`,
  )
  await app.run(async () => {
    const data = { email: 'ada@example.com', name: 'Ada' }
    const error = await db.user.create({ data }).catch((thrown) => thrown)
    expect(asHttpError({ app }, error)).toMatchObject({ status: 503, code: 'database_unavailable' })
  })
})
