#!/usr/bin/env node
await import('../dist/tools/cli/index.js')
