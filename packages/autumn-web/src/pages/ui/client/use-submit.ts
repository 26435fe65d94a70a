import { type SubmitEvent, useEffect, useRef, useState, useTransition } from 'react'
import { isInvalid } from '../../render/payload.ts'
import type { FormAction } from '../form-parts.tsx'
import type { FormState } from '../form-state.ts'

type Refusal = FormState['refusal']

/** The functions behind submit buttons that have a `formAction` of their own. */
export const buttonActions: WeakMap<Element, FormAction> = new WeakMap()

function failure(error: unknown): Refusal {
  const { name, message, code } = (error ?? {}) as {
    name?: string
    message?: string
    code?: string
  }
  if (name !== 'CallError') reportError(error)
  return {
    invalid: true,
    errors: {},
    message: name === 'CallError' ? message : 'Something went wrong. Try again.',
    stale: code === 'stale_form',
  }
}

/** Submits by itself rather than through React, which would reset the fields after a refusal too. */
export function useSubmit(
  action: FormAction | string | undefined,
  initial: Refusal,
): {
  refusal: Refusal
  pending: boolean
  submit(event: SubmitEvent<HTMLFormElement>): void
} {
  const [outcome, setOutcome] = useState<{ refusal: Refusal; form?: HTMLFormElement }>({
    refusal: initial,
  })
  const [pending, startTransition] = useTransition()
  // State would come a render too late for the second click of a double click.
  const busy = useRef(false)

  useEffect(() => {
    const { refusal, form } = outcome
    busy.current = false
    if (!form) return
    if (!refusal) return HTMLFormElement.prototype.reset.call(form)
    form.querySelector<HTMLElement>('.autumn-error-summary')?.focus()
    if (refusal.conflict) form.dispatchEvent(new CustomEvent('autumn:conflict', { bubbles: true }))
  }, [outcome])

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    const form = event.currentTarget
    const { submitter } = event.nativeEvent
    const own = submitter && buttonActions.get(submitter)
    const run = own ?? (submitter?.hasAttribute('formaction') ? undefined : action)
    if (typeof run !== 'function' || event.defaultPrevented) return
    event.preventDefault()
    if (busy.current) return
    busy.current = true
    const data = new FormData(form, submitter)
    startTransition(async () => {
      let refusal: Refusal
      try {
        const result = await run(data)
        if (isInvalid(result)) refusal = result
      } catch (error) {
        refusal = failure(error)
      }
      // Defaults that a post without a script filled in must stay until the form is reset.
      startTransition(() =>
        setOutcome((last) => ({
          form,
          refusal: refusal && { ...refusal, values: last.refusal?.values },
        })),
      )
    })
  }

  return { refusal: outcome.refusal, pending, submit }
}
