'use client'
import {
  createContext,
  type MouseEvent,
  type ReactNode,
  use,
  useEffect,
  useId,
  useState,
} from 'react'
import { FORM_FIELD } from '../../../core/http/protocol.ts'
import { PageContext } from '../../render/page-context.ts'
import { postedValues, type Submission } from '../../render/payload.ts'
import * as fields from '../fields.tsx'
import {
  errorSummary,
  type ErrorSummaryProps,
  formElement,
  type FormProps,
  submitButton,
  type SubmitButtonProps,
} from '../form-parts.tsx'
import { type FormState, inspectChildren } from '../form-state.ts'
import { buttonActions, useSubmit } from './use-submit.ts'

const FormContext = createContext<FormState | undefined>(undefined)

function useForm(): FormState {
  const id = useId()
  return { id, ...use(FormContext), field: id }
}

/** What the last submit in this tab held. React resets the fields of a plain form after its action. */
let lastPost: Pick<Submission, 'form' | 'values'> | undefined

function rememberPost({ target }: Event): void {
  const data = new FormData(target as HTMLFormElement)
  lastPost = { form: String(data.get(FORM_FIELD)), values: postedValues(data) }
}

/** Gives the fields below a client component the state of the server-rendered form around them. */
export function ServerFormContext({
  children,
  ...form
}: FormState & { children: ReactNode }): ReactNode {
  const submission = use(PageContext)?.submission
  // It is added only once, however many of these there are.
  useEffect(() => addEventListener('submit', rememberPost, { capture: true }), [])
  const values = [lastPost, submission].find((post) => post?.form === form.id)?.values
  const refusal = form.refusal && { ...form.refusal, values }
  return <FormContext value={{ ...form, refusal }}>{children}</FormContext>
}

/** A `#link` alone would neither focus a group's first control nor leave the history alone. */
function followErrorLink(event: MouseEvent<HTMLFormElement>): void {
  const name = (event.target as HTMLElement).dataset?.field
  const control =
    name &&
    event.currentTarget.querySelector<HTMLElement>(
      `[name="${CSS.escape(name)}"]:not([type=hidden])`,
    )
  if (!control) return
  event.preventDefault()
  control.closest('.autumn-field')?.scrollIntoView({ block: 'center' })
  control.focus()
}

/**
 * A form that works without JavaScript, and without a reload when there is some. A refused submit
 * keeps what was typed and moves focus to a summary of the errors.
 *
 * @example <Form action={createPost}><TextInput name="title" label="Title" /><SubmitButton>Create</SubmitButton></Form>
 */
export function Form(given: FormProps): ReactNode {
  // A server component has looked at the children already, before Flight replaced them with their output.
  const { labels, ...props } = given as FormProps & Pick<FormState, 'labels'>
  const seen = inspectChildren(props.children, ErrorSummary)
  const page = use(PageContext)
  const generated = useId()
  const id = props.id ?? generated
  const { refusal, pending, submit } = useSubmit(
    props.action,
    page?.submission?.form === id ? page.submission : undefined,
  )
  const state = { id, refusal, pending, labels: labels ?? seen.labels }
  return (
    <FormContext value={state}>
      {formElement(state, page?.csrf, {
        ...props,
        summary: props.summary ?? seen.summary,
        onSubmit(event) {
          props.onSubmit?.(event)
          submit(event)
        },
        onClick(event) {
          props.onClick?.(event)
          followErrorLink(event)
        },
      })}
    </FormContext>
  )
}

/** Lists a refused form's errors, each linked to its field. `<Form>` adds one unless you do. */
export function ErrorSummary(props: ErrorSummaryProps): ReactNode {
  return errorSummary(useForm(), props)
}

/** While its form is pending it keeps the focus, and ignores presses. */
export function SubmitButton(props: SubmitButtonProps): ReactNode {
  const { formAction } = props
  const form = useForm()
  if (typeof formAction !== 'function') return submitButton(form, props)
  return submitButton(form, {
    ...props,
    onClick(event) {
      buttonActions.set(event.currentTarget, formAction)
      props.onClick?.(event)
    },
  })
}

/**
 * Carries a value such as an id or `lockVersion`. It holds the value that the visitor began with,
 * through refreshes and refusals, and takes the current one after a save, a conflict or a
 * navigation.
 */
export function HiddenInput(props: fields.HiddenInputProps): ReactNode {
  const form = useForm()
  const { refusal, pending } = form
  const url = use(PageContext)?.url
  const [held, hold] = useState({
    value: fields.keptValue(form, props.name) ?? props.value,
    pending,
    url,
  })
  if (held.pending !== pending || held.url !== url) {
    // A page keeps its state when only the query changes, though `?id=2` is another record.
    const renew = held.url !== url || (!pending && (!refusal || refusal.conflict))
    hold({ value: renew ? props.value : held.value, pending, url })
  }
  return fields.hiddenInput({ id: form.id }, { ...props, value: held.value })
}

export function TextInput(props: fields.TextInputProps): ReactNode {
  return fields.textInput(useForm(), props)
}

/** Its value is never sent back to the browser. */
export function PasswordInput(props: fields.PasswordInputProps): ReactNode {
  return fields.passwordInput(useForm(), props)
}

export function TextArea(props: fields.TextAreaProps): ReactNode {
  return fields.textArea(useForm(), props)
}

export function Select(props: fields.SelectProps): ReactNode {
  return fields.select(useForm(), props)
}

export function Checkbox(props: fields.CheckboxProps): ReactNode {
  return fields.checkbox(useForm(), props)
}

export function RadioGroup(props: fields.RadioGroupProps): ReactNode {
  return fields.radioGroup(useForm(), props)
}

export function FileInput(props: fields.FileInputProps): ReactNode {
  return fields.fileInput(useForm(), props)
}
