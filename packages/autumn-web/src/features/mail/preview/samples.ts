import { existsSync, readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import type { App } from '../../../plugin/index.ts'
import { compose } from '../compose.ts'
import { MAILERS_FOLDER } from '../config.ts'
import { outboxOf } from '../deliver.ts'
import type { Message, RenderedMail } from '../types.ts'

/** A mail that the preview page can show. */
export interface Sample {
  id: string
  label: string
  load(): Promise<RenderedMail>
}

type Mailer = { preview?: () => Message | Promise<Message> }

/** The files in `app/mailers` that export `preview`, and those that fail to load. */
export async function templates(app: App): Promise<Sample[]> {
  if (!existsSync(join(app.root, MAILERS_FOLDER))) return []
  const files = readdirSync(join(app.root, MAILERS_FOLDER), { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => /\.[jt]sx?$/.test(file) && !/(^|\/)[_.]|\.(test|d)\.\w+$/.test(file))
    .toSorted()
  const samples = files.map(async (file): Promise<Sample[]> => {
    const loading: Promise<Mailer> = import(/* @vite-ignore */ `/${MAILERS_FOLDER}/${file}`)
    if (!(await loading.then(({ preview }) => preview, Boolean))) return []
    const id = file.replace(/\.\w+$/, '')
    return [{ id, label: id, load: async () => compose(app, await (await loading).preview!()) }]
  })
  return (await Promise.all(samples)).flat()
}

export const delivered = (app: App): Sample[] =>
  outboxOf(app)
    .map((mail) => ({
      id: mail.messageId,
      label: mail.subject || 'No subject',
      load: async () => mail,
    }))
    .toReversed()
