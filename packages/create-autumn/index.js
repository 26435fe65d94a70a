#!/usr/bin/env node
process.argv.splice(2, 0, 'new')
await import(new URL('bin/autumn.js', import.meta.resolve('autumn-web/package.json')).href)
