import type { ReactNode } from 'react'
import type { ReactFormState } from 'react-dom/client'
import { isOwnField } from '../../core/http/protocol.ts'
import { type Packed, unpack } from './react-internals/packed.ts'

/** An action's refusal of its input. */
export interface Invalid {
  invalid: true
  /** Messages by field name. */
  errors: Record<string, string>
  /** A message about the form as a whole. */
  message?: string | undefined
  /** Someone else changed the record first. */
  conflict?: boolean | undefined
}

export function isInvalid(value: unknown): value is Invalid {
  return (value as Invalid | undefined)?.invalid === true && 'errors' in (value as object)
}

/** A refused post, with what was typed. */
export interface Submission extends Invalid {
  form: string
  values: Record<string, string[] | undefined>
}

/** The text that a visitor typed into a form, by field name. */
export function postedValues(form: FormData): Submission['values'] {
  const values: Submission['values'] = Object.create(null)
  for (const [name, value] of form) {
    if (typeof value === 'string' && !isOwnField(name))
      (values[name] ??= []).push(value.replaceAll('\r\n', '\n'))
  }
  return values
}

/** What is known only once everything outside `<Suspense>` has rendered. */
export interface AfterShell extends Pick<Payload, 'csrf' | 'announcement'> {
  /** The page failed after an action, so the tree must not be shown. */
  failed?: boolean
}

/** What a Flight response carries. */
export interface Payload {
  /** Absent when the tab runs another build, whose components this one cannot name. */
  tree?: ReactNode
  /** What a built app sends in place of `tree`. */
  packed?: Packed | undefined
  url: string
  build: string
  /** Names the layout that renders `<html>`. A page with another one needs a full load. */
  shell: string
  csrf?: string | undefined
  announcement?: string | undefined
  /** On the plain Flight path, where the payload is sent before the components have run. */
  afterShell?: Promise<AfterShell> | undefined
  /** On an error page, how many of the route's folders are around it. */
  errorPageDepth?: number | undefined
  /** What the called server function returned. */
  result?: unknown
  /** After a post without JavaScript. */
  formState?: ReactFormState | undefined
}

/**
 * In development a stream refers to debug rows, which the server keeps to itself. React does without
 * them only while the stream is open, so its readers are not told of the end.
 */
export const STAYS_OPEN: boolean = import.meta.env?.DEV

export function unpackPayload(payload: Payload, outline?: unknown): Payload {
  return payload.packed
    ? { ...payload, packed: undefined, tree: unpack(payload.packed, outline) }
    : payload
}

/** A payload as the browser uses it, whichever path rendered it. */
export async function completePayload(received: PromiseLike<Payload>): Promise<Payload> {
  const { afterShell, ...payload } = unpackPayload(await received)
  const { failed, ...late } = (await afterShell) ?? {}
  if (failed) delete payload.tree
  return { ...payload, ...late }
}
