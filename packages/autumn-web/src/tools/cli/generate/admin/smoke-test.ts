import { uncapitalize } from '../names.ts'
import type { Column } from './columns.ts'
import { quote } from './quote.ts'

export interface Smoke {
  /** The list's URL. */
  path: string
  role: string
  /** What the form must be given, each with its dropdown's values. `undefined` if there is no form. */
  inputs: [Column, string[] | undefined][] | undefined
}

/** Unique where it can be, so that the test can run twice against one server. */
function sample(column: Column, options: string[] | undefined): string {
  const { type, native, length } = column
  if (column.relation) return `await firstChoice('${column.name}')`
  if (options) return quote(options[0]!)
  if (native === 'Uuid') return 'crypto.randomUUID()'
  if (native === 'Inet') return "'192.0.2.1'"
  if (type === 'String') {
    if (length && length < 50) return `crypto.randomUUID().slice(0, ${Math.min(length, 36)})`
    return /email/i.test(column.name)
      ? '`${crypto.randomUUID()}@example.com`'
      : 'crypto.randomUUID()'
  }
  if (type === 'DateTime') {
    if (native === 'Date') return "'2030-01-31'"
    return native === 'Time' || native === 'Timetz' ? "'14:30'" : 'new Date().toISOString()'
  }
  if (type === 'Int' || type === 'BigInt') return 'String(Date.now() % 30_000)'
  return type === 'Boolean' ? "'on'" : type === 'Json' ? "'{}'" : "'0.5'"
}

const FIRST_CHOICE = `
/** The first row that the form offers for a relation. */
async function firstChoice(field: string): Promise<string> {
  const form = await (await send('admin', \`\${LIST}/new\`)).text()
  return new RegExp(\`name="\${field}".*?<option value="([^"]+)"\`, 's').exec(form)?.[1] ?? ''
}
`

function createTest(inputs: Smoke['inputs']): string {
  if (!inputs) {
    return `test('create is turned off', async () => {
  expect((await send('admin', LIST, {})).status).toBe(403)
})`
  }
  const parents = inputs.flatMap(([{ relation }]) => relation?.model ?? [])
  const made = [...new Set(parents)].map(
    (model) => `  await app?.factory.${uncapitalize(model)}.create()\n`,
  )
  const values = inputs.map(
    ([column, options]) => `    ${column.name}: ${sample(column, options)},\n`,
  )
  return `test('create redirects for an admin', async () => {
${made.join('')}  const response = await send('admin', LIST, {${values.length > 0 ? `\n${values.join('')}  ` : ''}})
  expect(response.status, await response.text()).toBe(303)
})`
}

export function smokeTest({ path, role, inputs }: Smoke): string {
  return `import { TestApp } from 'autumn-web/test'
import { expect, test } from 'vitest'

const LIST = ${quote(path)}

// To test a running server instead, set its URL and an admin's session cookie.
const { AUTUMN_TEST_BASE_URL: server, AUTUMN_TEST_ADMIN_SESSION: session = '' } = process.env
const app = server ? undefined : await TestApp.create()

async function send(who: 'admin' | 'anonymous', path: string, form?: Record<string, string>) {
  if (app) {
    const client = who === 'admin' ? await app.client().signIn({ role: ${quote(role)} }) : app.client()
    return (form ? client.post(path).form(form) : client.get(path)).stream()
  }
  const url = new URL(path, server)
  const cookie = session.includes('=') ? session : \`autumn_session=\${session}\`
  return fetch(url, {
    method: form ? 'POST' : 'GET',
    headers: { origin: url.origin, ...(who === 'admin' && { cookie }) },
    body: form && new URLSearchParams(form),
    redirect: 'manual',
  })
}
${inputs?.some(([column]) => column.relation) ? FIRST_CHOICE : ''}
test('anonymous access is rejected', async () => {
  expect([302, 401, 403]).toContain((await send('anonymous', LIST)).status)
})

test('the list loads for an admin', async () => {
  expect((await send('admin', LIST)).status).toBe(200)
})

${createTest(inputs)}
`
}
