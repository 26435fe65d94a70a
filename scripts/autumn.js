#!/usr/bin/env node
// The command of a git install, which has the framework's files but not its dependencies.
if (process.argv[2] === 'new') {
  await import('../packages/autumn-web/bin/autumn.js')
} else {
  console.error(
    'From a git URL, only `autumn new <dir>` runs. The app has the other commands: npx autumn --help',
  )
  process.exitCode = 1
}
