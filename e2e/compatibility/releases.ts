// The released commits, and how to build each from this repository's history.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { type Outside, REPOSITORY } from '../install/outside.ts'
import { run } from '../support/processes.ts'

export const RELEASES = [
  // Add a line for each release, and never remove one.
  { version: '0.1.0', commit: '23d2ab77f89561095d808cb13a16d14f234d845f' },
]

/** Fails, with the fix, unless the repository has this commit. */
export async function requireCommit(commit: string, repository = REPOSITORY): Promise<void> {
  const git = (...args: string[]) => run('git', args, { cwd: repository })
  if ((await git('cat-file', '-e', `${commit}^{commit}`)).code === 0) return
  const { output } = await git('rev-parse', '--is-shallow-repository')
  const fix =
    output.trim() === 'true'
      ? 'this clone is shallow. Run `git fetch --unshallow`; in GitHub Actions, give actions/checkout `fetch-depth: 0`.'
      : 'it is not in this folder’s history. Run the tests in a full `git clone`, or run `git fetch`.'
  throw new Error(`The released commit ${commit} is needed, but ${fix}`)
}

/** Builds a commit with the dependencies of its own lockfile, and gives the path of its `autumn`. */
export async function buildRelease({ folder, sh }: Outside, commit: string): Promise<string> {
  await requireCommit(commit)
  const checkout = join(folder, 'release')
  mkdirSync(checkout)
  await sh(`git archive --output "${checkout}.tar" ${commit}`, REPOSITORY)
  await sh('tar -xf ../release.tar', checkout)
  await sh(
    'npx -y pnpm@12 install --frozen-lockfile --ignore-scripts --filter autumn-workspace --filter autumn-web',
    checkout,
  )
  await sh('node packages/autumn-web/scripts/build.js', checkout)
  return join(checkout, 'packages/autumn-web/bin/autumn.js')
}
