import type { ReactNode } from 'react'
import type { ReactFormState } from 'react-dom/client'
import { type Packed, unpack } from './packed.ts'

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

/** What a Flight response carries. */
export interface Payload {
  /** Absent when the tab runs another build, whose components this one cannot name. */
  tree?: ReactNode
  /** What a built app sends in place of `tree`. */
  packed?: Packed | undefined
  url: string
  build: string
  /** Names the layout that renders `<html>`. Another one brings other styles, so it is loaded anew. */
  shell: string
  csrf?: string | undefined
  announcement?: string | undefined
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

export function opened(payload: Payload, outline?: unknown): Payload {
  return payload.packed
    ? { ...payload, packed: undefined, tree: unpack(payload.packed, outline) }
    : payload
}
