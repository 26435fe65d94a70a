// `pnpm bench [suite…]`. docs/performance.md has the method.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'

const known = readdirSync(join(import.meta.dirname, 'suites')).map((file) =>
  file.replace(/\.ts$/, ''),
)
const asked = process.argv.length > 2 ? process.argv.slice(2) : known
const unknown = asked.find((name) => !known.includes(name))
const missing = ['wrk', 'taskset'].find((tool) => spawnSync(tool, ['--version']).error)
if (unknown || missing) {
  console.error(
    unknown
      ? `There is no suite "${unknown}". Choose from: ${known.join(', ')}`
      : `The benchmark needs Linux with ${missing}. Run: sudo apt-get install wrk util-linux`,
  )
  process.exit(1)
}

process.setMaxListeners(0)
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]!.model}`)
for (const name of asked) await (await import(`./suites/${name}.ts`)).default()
