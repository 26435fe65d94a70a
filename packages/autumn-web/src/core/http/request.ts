import { markAsBadRequest, chunksOf, tooLarge } from './body.ts'
import { formOf, MalformedForm, parseForm } from './form.ts'
import { type BodyOwner, IN_MEMORY_BYTES, Spool } from './spool.ts'

export interface RequestOwner extends BodyOwner {
  readonly signal: AbortSignal
  /** Has `abortCopies` called for this request when the client leaves, or now if it has left. */
  track(request: ServedRequest): void
}

// A symbol, since a private field cannot be added to the object that `Request.clone()` makes.
const OWNER = Symbol('owner')
const NOT_A_FORM =
  'The request’s body is not a valid form. Send it as multipart/form-data or ' +
  'application/x-www-form-urlencoded.'

/** Counts without parsing, since parsed values take up to twenty times the room of their text. */
function hasMoreValues(json: string, limit: number): boolean {
  if (json.length <= limit) return false
  let values = 0
  let quoted = false
  for (let at = 0; at < json.length && values <= limit; at++) {
    const character = json[at]
    if (character === '"') quoted = !quoted
    else if (quoted) at += character === '\\' ? 1 : 0
    else if (character === ',' || character === '[' || character === '{') values++
  }
  return values > limit
}

function hasMoreFields(query: Buffer, limit: number): boolean {
  let fields = 1
  for (let at = query.indexOf('&'); at >= 0 && fields <= limit; at = query.indexOf('&', at + 1))
    fields++
  return fields > limit
}

/** Undoes what browsers do to the names in a multipart form, as the standard parser does. */
const unescapeName = (name: string): string => name.replaceAll(/%(0A|0D|22)/gi, decodeURIComponent)

const tooManyFields = (limit: number): Error => tooLarge('The number of fields', 'max_items', limit)

async function spooledForm(request: Request, owner: RequestOwner): Promise<FormData> {
  const { max_items, max_request_bytes } = owner.app.server
  const spool = new Spool(owner)
  let fields = 0
  const entries = await parseForm(chunksOf(request.body!), {
    contentType: request.headers.get('content-type')!,
    spool,
    maxFieldBytes: max_request_bytes,
    preservePath: true,
    decodeName: unescapeName,
    onEntry() {
      if (++fields > max_items) throw tooManyFields(max_items)
    },
  }).catch((cause: unknown) => {
    if (!(cause instanceof MalformedForm)) throw cause
    throw markAsBadRequest(
      new TypeError('Failed to parse body as FormData.', { cause }),
      NOT_A_FORM,
    )
  })
  spool.keep()
  return formOf(entries)
}

/**
 * A `Request` whose signal is made only if someone reads it. Passing one in would cost every request
 * a listener and a finaliser. A getter on each instance is worse: V8 keeps those in its old
 * generation, and with them the whole request until the next full collection.
 */
export class ServedRequest extends Request {
  declare [OWNER]: RequestOwner | undefined

  constructor(url: URL, init: RequestInit, owner?: RequestOwner) {
    super(url, init)
    this[OWNER] = owner
    owner?.track(this)
  }

  override get signal(): AbortSignal {
    return this[OWNER]?.signal ?? super.signal
  }

  /**
   * `new Request(request)` and `fetch(request)` bypass the getter, and follow the signal that
   * `Request` made internally. Its controller is not accessible, so the abort is simulated.
   */
  static abortCopies(request: ServedRequest): void {
    const own = Reflect.get(Request.prototype, 'signal', request)
    if (own.aborted) return
    const { reason } = request.signal
    Object.defineProperties(own, { aborted: { value: true }, reason: { value: reason } })
    own.dispatchEvent(new Event('abort'))
  }

  override clone(): Request {
    const copy = Object.setPrototypeOf(super.clone(), ServedRequest.prototype) as ServedRequest
    copy[OWNER] = this[OWNER]
    copy[OWNER]?.track(copy)
    return copy
  }

  override async json(): Promise<unknown> {
    const text = await this.text()
    const limit = this[OWNER]?.app.server.max_json_values ?? Infinity
    if (hasMoreValues(text, limit))
      throw tooLarge('The number of values in the JSON', 'max_json_values', limit)
    try {
      return JSON.parse(text)
    } catch (error) {
      throw markAsBadRequest(error, 'The request’s body is not valid JSON.')
    }
  }

  override async formData(): Promise<FormData> {
    const owner = this[OWNER]
    if (!owner || this.bodyUsed || this.body?.locked) return super.formData()
    const type = this.headers.get('content-type') ?? ''
    const multipart = /^multipart\/form-data\b/i.test(type)
    const small = Number(this.headers.get('content-length') ?? Infinity) <= IN_MEMORY_BYTES
    if (multipart && !small && this.body) return spooledForm(this, owner)

    const bytes = Buffer.from(await this.arrayBuffer())
    const { max_items } = owner.app.server
    if (!multipart && hasMoreFields(bytes, max_items)) throw tooManyFields(max_items)
    try {
      return await new Response(bytes, { headers: { 'content-type': type } }).formData()
    } catch (error) {
      throw markAsBadRequest(error, NOT_A_FORM)
    }
  }
}
