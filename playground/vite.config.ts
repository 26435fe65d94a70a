/// <reference types="vitest/config" />
import tailwindcss from '@tailwindcss/vite'
import { autumn } from 'autumn-web/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [tailwindcss(), autumn()],
  test: { include: ['{app,tests}/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
})
