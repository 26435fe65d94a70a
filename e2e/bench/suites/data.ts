import assert from 'node:assert/strict'
import { cpSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { stripTypeScriptTypes } from 'node:module'
import { dirname, join } from 'node:path'
import { sql, startPostgres } from '../../support/postgres.ts'
import setUpRun from '../../support/run-folder.ts'
import { autumn, build, install, mustRun, next, rootOf } from '../contenders.ts'
import { load, mainOf, ROUNDS, start, Table } from '../measure.ts'

/** Gives Next.js the Prisma client that Autumn generated, as JavaScript. */
function copyClient(from: string, to: string): void {
  for (const file of globSync('**/*.ts', { cwd: from })) {
    const code = stripTypeScriptTypes(readFileSync(join(from, file), 'utf8'))
    mkdirSync(dirname(join(to, file)), { recursive: true })
    writeFileSync(
      join(to, file.replace(/ts$/, 'js')),
      code.replaceAll('autumn-web/db/runtime', '@prisma/client/runtime'),
    )
  }
}

/** A wrk script that posts the page's form, as a browser without JavaScript does. */
async function postScript(url: string, file: string): Promise<string> {
  const form = new FormData()
  form.set(/\$ACTION_ID_[^"]+/.exec(await (await fetch(url)).text())![0], '')
  form.set('name', 'Ada')
  const encoded = new Response(form)
  const headers = {
    origin: new URL(url).origin,
    'content-type': encoded.headers.get('content-type')!,
  }
  const body = await encoded.text()
  assert.equal(
    (await fetch(url, { method: 'POST', headers, body, redirect: 'manual' })).status,
    303,
  )
  const settings = Object.entries(headers).map(
    ([name, value]) => `wrk.headers["${name}"] = "${value}"`,
  )
  writeFileSync(
    file,
    ['wrk.method = "POST"', `wrk.body = ${JSON.stringify(body)}`, ...settings].join('\n'),
  )
  return file
}

export default async function data(): Promise<void> {
  const cleanUp = setUpRun()
  const postgres = await startPostgres()
  const env = { DATABASE_URL: postgres.url, AUTUMN_SECURITY__SECRET: crypto.randomUUID() }
  for (const contender of [autumn, next]) {
    await install(contender)
    cpSync(join(import.meta.dirname, `../apps/${contender.folder}-data`), rootOf(contender), {
      recursive: true,
    })
  }
  for (const args of [['create', 'products'], []])
    await mustRun('npx', ['autumn', 'migrate', ...args], rootOf(autumn), env)
  await sql(
    postgres.url,
    `INSERT INTO "Product" SELECT n, 'Product ' || n, '1.37', 'Made of oak.', '{a,b,c}' FROM generate_series(1, 100) n`,
  )
  await build(autumn)
  copyClient(join(rootOf(autumn), '.autumn/prisma'), join(rootOf(next), 'prisma'))
  await build(next)

  const table = new Table()
  let expected: string | undefined
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of [autumn, next]) {
      const server = await start(contender, { env })
      const rows = `${server.url}/rows?name=Ada`
      const content = await mainOf(rows)
      assert.equal(content, (expected ??= content))
      table.add(contender.name, '20 rows', (await load(rows)).perSecond)
      const form = `${server.url}/form`
      table.add(
        contender.name,
        'Form post',
        (await load(form, await postScript(form, join(rootOf(contender), 'post.lua')))).perSecond,
      )
      await server.stop()
    }
  }
  await postgres.stop()
  cleanUp()
  table.ratio(autumn.name, next.name).print('Requests/s')
}
