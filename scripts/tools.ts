// Finds the programs that the tests start, and installs them where it can.
import { chromium } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { findPostgres, onPath } from './programs.ts'

export function findChromium(): string | undefined {
  const own = chromium.executablePath()
  return (
    process.env.CHROMIUM_PATH ||
    (onPath('chromium', 'google-chrome', 'chromium-browser') ?? (existsSync(own) ? own : undefined))
  )
}

function run(command: string, ...args: string[]): void {
  spawnSync(command, args, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  })
}

export function ensureTools(): void {
  const missing = (): string[] => [
    ...(findChromium() ? [] : ['chromium']),
    ...(onPath('redis-server') ? [] : ['redis-server']),
    ...(findPostgres() ? [] : ['postgresql']),
  ]
  if (missing().length > 0 && process.getuid?.() === 0 && onPath('apt-get')) {
    run('apt-get', 'update')
    run('apt-get', 'install', '-y', '--no-install-recommends', 'fonts-liberation', ...missing())
  }
  if (!findChromium()) run('playwright', 'install', 'chromium')
  if (missing().length === 0) return
  const command =
    process.platform === 'darwin'
      ? `brew install ${missing().join(' ').replace('-server', '')}`
      : `sudo apt-get install ${missing().join(' ')}`
  console.error(`The tests need ${missing().join(' and ')}. Run: ${command}`)
  process.exit(1)
}
