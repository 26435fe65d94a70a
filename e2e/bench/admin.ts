// The admin on a large table: the list page's time, and the server's memory during an export.
// Build the package first. Usage: node e2e/bench/admin.ts [rows]
import { execFileSync } from 'node:child_process'
import { ENV } from '../admin/env.ts'
import { buildApp, makeApp, startApp } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import runFolder from '../support/run-folder.ts'

const rows = Number(process.argv[2] ?? 1_000_000)
const SMALL = 100
const SAMPLES = 30
/** A leak would pass this, and end the server. Garbage alone cannot. */
const HEAP_MB = 192

const cleanUp = runFolder()
const postgres = await startPostgres()
const app = await startApp(await buildApp(makeApp('admin')), 'build', {
  ...ENV,
  DATABASE_URL: postgres.url,
  NODE_OPTIONS: `--max-old-space-size=${HEAP_MB}`,
})

async function grow(from: number, to: number): Promise<void> {
  await sql(
    postgres.url,
    `INSERT INTO "Post" (title, slug, body, published, "authorId", "updatedAt")
     SELECT 'Post ' || n, 'post-' || n, repeat('Some text. ', 20), n % 2 = 0, 1, now()
     FROM generate_series(${from}, ${to}) n`,
  )
  await sql(postgres.url, 'VACUUM ANALYZE "Post"')
}

async function get(path: string, cookie: string): Promise<Response> {
  const response = await fetch(app.url + path, { headers: { cookie } })
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`)
  return response
}

async function medianMs(path: string, cookie: string): Promise<number> {
  const times: number[] = []
  for (let run = 0; run < 2 * SAMPLES; run++) {
    const start = performance.now()
    await (await get(path, cookie)).text()
    times.push(performance.now() - start)
  }
  return times.slice(SAMPLES).toSorted((a, b) => a - b)[SAMPLES / 2]!
}

const residentMb = (): number =>
  Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(app.child.pid)])) / 1024)

async function exportAll(cookie: string): Promise<void> {
  const memory = [residentMb()]
  const start = performance.now()
  let [lines, bytes] = [-1, 0]
  for await (const chunk of (await get('/admin/posts/export.csv', cookie)).body!) {
    bytes += chunk.length
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++
    while (lines >= (memory.length * rows) / 10) memory.push(residentMb())
  }
  if (lines !== rows) throw new Error(`The export has ${lines} rows, not ${rows}.`)
  const seconds = ((performance.now() - start) / 1000).toFixed(1)
  console.log(`Export: ${lines} rows, ${Math.round(bytes / 2 ** 20)} MB, ${seconds} s`)
  console.log(`Resident MB before, then at each tenth (heap limit ${HEAP_MB}): ${memory.join(' ')}`)
  console.log(`At the end ÷ at 30%: ${(memory[10]! / memory[3]!).toFixed(2)}`)
}

try {
  await sql(
    postgres.url,
    `INSERT INTO "User" (email, "passwordHash", role) VALUES ('admin@example.com', '', 'admin')`,
  )
  const signedIn = await get('/harness?as=admin@example.com', '')
  const cookie = signedIn.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ')
  await grow(1, SMALL)
  const small = await medianMs('/admin/posts', cookie)
  await grow(SMALL + 1, rows)
  const large = await medianMs('/admin/posts', cookie)
  console.log(
    `List page, median: ${small.toFixed(1)} ms on ${SMALL} rows, ${large.toFixed(1)} ms on ${rows} (${(large / small).toFixed(2)}×)`,
  )
  console.log(
    `Filtered list, median: ${(await medianMs('/admin/posts?published=yes', cookie)).toFixed(1)} ms`,
  )
  await exportAll(cookie)
} finally {
  await app.stop()
  await postgres.stop()
  cleanUp()
}
