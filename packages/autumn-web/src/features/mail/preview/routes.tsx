import type { ReactNode } from 'react'
import { SkipLink } from '../../../pages/ui/server/index.ts'
import {
  currentApp,
  notFound,
  type RouteDefinition,
  type RouteProps,
  withBase,
} from '../../../plugin/index.ts'
import type { RenderedMail } from '../types.ts'
import { delivered, type Sample, templates } from './samples.ts'
import styles from './styles.css?raw'

const PATH = '/_autumn/mail'
const link = (id: string, part: string = ''): string =>
  withBase(`${PATH}${part}?${new URLSearchParams({ id })}`)

function List(props: {
  title: string
  empty: ReactNode
  samples: Sample[]
  current?: Sample
}): ReactNode {
  return (
    <>
      <h2>{props.title}</h2>
      {props.samples.length === 0 && <p>{props.empty}</p>}
      <ul>
        {props.samples.map((sample, index) => (
          <li key={index}>
            <a href={link(sample.id)} aria-current={sample === props.current ? 'page' : undefined}>
              {sample.label}
            </a>
          </li>
        ))}
      </ul>
    </>
  )
}

function Mail({ id, mail }: { id: string; mail: RenderedMail }): ReactNode {
  const { from, to, cc, bcc, replyTo, attachments } = mail
  const people = Object.entries({ From: [from], To: to, Cc: cc, Bcc: bcc, 'Reply to': replyTo })
  const rows = people
    .map(([label, boxes]) => [
      label,
      boxes.map(({ name, address }) => (name ? `${name} <${address}>` : address)).join(', '),
    ])
    .concat([['Attached', attachments.map(({ filename }) => filename).join(', ')]])
    .filter(([, value]) => value)
  return (
    <>
      <h1>{mail.subject || 'No subject'}</h1>
      <dl>
        {rows.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {mail.html !== undefined && <h2>HTML</h2>}
      {mail.html !== undefined && <iframe title="The HTML part" src={link(id, '/html')} />}
      <h2>Text</h2>
      <pre>{mail.text}</pre>
    </>
  )
}

async function Shown({ sample }: { sample: Sample | undefined }): Promise<ReactNode> {
  if (!sample) return <h1>No mail to show</h1>
  const mail = await sample.load().catch((error: Error) => String(error?.stack ?? error))
  if (typeof mail !== 'string') return <Mail id={sample.id} mail={mail} />
  return (
    <>
      <h1>{sample.label} cannot be rendered</h1>
      <pre>{mail}</pre>
    </>
  )
}

async function Preview({ searchParams }: RouteProps): Promise<ReactNode> {
  const app = currentApp('The mail preview')
  const [sent, written] = [delivered(app), await templates(app)]
  const all = [...sent, ...written]
  const current = all.find(({ id }) => id === (searchParams.get('id') ?? id))
  const hint = (
    <>
      None yet. Run <code>autumn generate mailer welcome</code>.
    </>
  )
  return (
    <>
      <nav aria-label="Mail">
        <List
          title="Sent"
          empty="Nothing since the app started."
          samples={sent}
          current={current}
        />
        <List title="Templates" empty={hint} samples={written} current={current} />
      </nav>
      <main id="main-content">
        <Shown sample={current} />
      </main>
    </>
  )
}

function Document({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Mail preview</title>
        <style dangerouslySetInnerHTML={{ __html: styles }} />
      </head>
      <body>
        <SkipLink />
        {children}
      </body>
    </html>
  )
}

async function htmlPart(request: Request): Promise<Response> {
  const app = currentApp('The mail preview')
  const wanted = new URL(request.url).searchParams.get('id')
  const all = [...delivered(app), ...(await templates(app))]
  const mail = await (all.find(({ id }) => id === wanted) ?? notFound()).load()
  let html = mail.html ?? notFound()
  for (const { cid, contentType = 'image/png', content } of mail.attachments)
    if (cid) html = html.replaceAll(`"cid:${cid}"`, () => `"data:${contentType};base64,${content}"`)
  return new Response(`${html}<base target="_blank">`, {
    headers: {
      'content-type': 'text/html; charset=utf-8',
      // As in a mail program, no script in the mail may run.
      'content-security-policy':
        "sandbox allow-popups allow-popups-to-escape-sandbox; script-src 'none'; frame-ancestors 'self'",
      'x-frame-options': 'SAMEORIGIN',
    },
  })
}

export const routes: RouteDefinition[] = [
  { path: PATH, page: Preview, layout: Document, bare: true },
  { path: `${PATH}/html`, handlers: { GET: htmlPart }, bare: true },
]
