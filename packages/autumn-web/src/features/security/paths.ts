/** Tests whether a request's path is one of `paths`, or below one: `/hook` never covers `/hooks`. */
export function pathMatcher(paths: string[]): (path: string | undefined) => boolean {
  // Through the URL parser, so that they are spelled as a request's path is.
  const roots = paths.map((path) => new URL(`http://host${path}`).pathname.replace(/\/\*?$/, ''))
  return (path) =>
    path !== undefined && roots.some((root) => path === root || path.startsWith(`${root}/`))
}
