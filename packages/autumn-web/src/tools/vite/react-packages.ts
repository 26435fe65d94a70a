import { crawlFrameworkPkgs } from 'vitefu'

/**
 * The app's packages that use React, whose directives must be compiled. plugin-rsc finds them
 * itself, but only in the current folder, and a test may open an app in another.
 */
export async function reactPackagesOf(root: string, isBuild: boolean): Promise<string[]> {
  if (root === process.cwd()) return []
  const { ssr } = await crawlFrameworkPkgs({
    root,
    isBuild,
    isFrameworkPkgByJson: ({ name, dependencies, peerDependencies }) =>
      !['@vitejs/plugin-rsc', 'react-dom'].includes(name) &&
      'react' in { ...dependencies, ...peerDependencies },
  })
  return ssr.noExternal.toSorted()
}
