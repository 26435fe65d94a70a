import { expect, onTestFinished, test } from 'vitest'
import { buildApp, makeApp, startApp } from '../support/apps.ts'
import { startSmtp } from '../support/smtp.ts'
import { UNTESTED_REACT } from './untested-react.ts'

const files = {
  'app/client.tsx': `'use client'\nexport const Client = () => null`,
  'app/routes/[body].tsx': `import { mailer } from 'autumn-web/mail'
    import { Activity, Suspense } from 'react'
    import { Client } from '../client.tsx'

    // It loads once per process, as react-email's <Tailwind> does.
    let colour
    function Styled({ children }) {
      if (!colour) throw new Promise((resolve) => setTimeout(resolve, 10)).then(() => (colour = 'red'))
      return <p style={{ color: colour }}>{children}</p>
    }
    const Late = async () => 'Late'
    function Never() { throw Promise.resolve() }
    const bodies = {
      styled: <Styled><Suspense fallback="Waiting"><Late /></Suspense><Activity mode="hidden">Hidden</Activity></Styled>,
      client: <Client />,
      never: <Never />,
    }
    export const GET = (_, { params }) =>
      mailer.send({ to: 'ada@example.com', subject: 'Hello', html: bodies[params.body] })
        .then(() => new Response('Sent'), (error) => new Response(error.message))`,
}

test.each([
  ['the tested React', {}],
  ['an untested React', UNTESTED_REACT],
])('a mail’s component that throws a promise is retried on %s', async (_, config) => {
  const smtp = await startSmtp()
  onTestFinished(smtp.stop)
  const app = await startApp(
    await buildApp(makeApp(undefined, { ...files, ...config })),
    'build',
    smtp.env,
  )
  onTestFinished(() => void app.stop())
  const send = async (body: string) => (await fetch(`${app.url}/${body}`)).text()

  expect(await send('styled')).toBe('Sent')
  expect(smtp.received[0].html).toContain('<body><p style="color:red">Late</p></body>')
  expect(await send('client')).toMatch(/client component .*Client cannot be part of a mail/)
  if (config === UNTESTED_REACT) await app.waitFor(/has not been tested/)
  else expect(await send('never')).toContain('still throws a promise after 1000 retries')
})
