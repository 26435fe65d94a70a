// The admin's HTTP API for scripts (`POST` and `DELETE`), and the CSV export.
import { announce, type Handler, HttpError, log, redirect } from 'autumn-web'
import { AsyncLocalStorage } from 'node:async_hooks'
import { titleOf } from './model/keys.ts'
import { readList } from './model/query.ts'
import type { Model } from './model/types.ts'
import { csvChunks } from './records/csv.ts'
import { isMultiple, type Posted } from './records/input.ts'
import { createRow, deleteRow, updateRow } from './records/write.ts'
import { authorize, requireModel, requireRow, rowUrl, site } from './site.ts'

const isJson = (request: Request): boolean =>
  /^application\/json\b/i.test(request.headers.get('content-type') ?? '')

function jsonPost(model: Model, body: string): Posted {
  // Numbers are kept as written, since a double may not hold all their digits.
  const exact = (_: string, value: unknown, context?: { source?: string }): unknown =>
    typeof value === 'number' ? (context?.source ?? String(value)) : value
  const values: unknown = JSON.parse(body, exact)
  if (typeof values !== 'object' || !values || Array.isArray(values)) throw new TypeError()
  const plain = JSON.parse(body)
  return new Map(
    Object.entries(values).map(([name, value]) => {
      const field = model.fields.find((each) => each.name === name)
      if (value === null) return [name, ['']]
      if (field?.type === 'json') return [name, [JSON.stringify(plain[name])]]
      if (field && isMultiple(field)) return [name, [value].flat().map(String)]
      return [name, [typeof value === 'object' ? JSON.stringify(value) : String(value)]]
    }),
  )
}

async function postOf(model: Model, request: Request): Promise<Posted> {
  try {
    if (isJson(request)) return jsonPost(model, await request.text())
    const posted = new Map<string, string[]>()
    for (const [name, value] of await request.formData()) {
      if (typeof value !== 'string') continue
      if (!posted.has(name)) posted.set(name, [])
      posted.get(name)!.push(value.replaceAll('\r\n', '\n'))
    }
    return posted
  } catch (error) {
    if (error instanceof HttpError) throw error
    throw new HttpError(400, 'Send the fields as a form, or as a JSON object.')
  }
}

export const create: Handler = async (request, { params }) => {
  const model = await requireModel(params.model)
  const row = await createRow(model, await postOf(model, request), !isJson(request))
  announce(`Created “${titleOf(model, row)}”.`)
  redirect(rowUrl(model, row))
}

export const update: Handler = async (request, { params }) => {
  const model = await requireModel(params.model)
  const row = await requireRow(model, params.key)
  const saved = await updateRow(model, row, await postOf(model, request), !isJson(request))
  announce(saved ? `Saved “${titleOf(model, saved)}”.` : 'Nothing had changed.')
  redirect(rowUrl(model, row))
}

export const destroy: Handler = async (_request, { params }) => {
  const model = await requireModel(params.model)
  await deleteRow(model, await requireRow(model, params.key))
  return new Response(null, { status: 204 })
}

export const exportCsv: Handler = async (request, { params }) => {
  const model = await requireModel(params.model)
  await authorize(model, 'export')
  const { query, errors } = readList(model, new URL(request.url).searchParams)
  if (Object.keys(errors).length > 0)
    throw new HttpError(400, 'A filter in the address is not valid.', { errors })
  log
    .named('admin')
    .info('An export began.', { model: model.name, by: (await site().actor())?.name })
  const chunks = csvChunks(model, query)
  // The first chunk is read before the headers are sent, so a failure can still be an error page.
  const first = await chunks.next()
  const body = new ReadableStream<Uint8Array>({
    start: (stream) => stream.enqueue(Buffer.from(first.value)),
    // The socket calls `pull` from outside the request's async context, so it is bound to that.
    pull: AsyncLocalStorage.bind(async (stream: ReadableStreamDefaultController) => {
      const { done, value } = await chunks.next()
      if (done) stream.close()
      else stream.enqueue(Buffer.from(value))
    }),
    cancel: async () => void (await chunks.return(undefined)),
  })
  return new Response(body, {
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(model.slug)}.csv`,
    },
  })
}
