// A form that needs no script is rendered on the server, and so are its fields. Any other form is
// a client component, and so is a field that may have such a form around it.
import { type ComponentType, type ReactNode, useId } from 'react'
import { currentExchange } from '../../../core/app/scope.ts'
import { csrfTokenOf, SUBMISSION } from '../../render/form-support.ts'
import type { Submission } from '../../render/payload.ts'
import { isWalking } from '../../render/react-internals/call-component.ts'
import { referenceId } from '../../render/react-internals/references.ts'
import { currentScope, withScope } from '../../render/scope.ts'
import * as client from '../client/form.tsx'
import * as fields from '../fields.tsx'
import { errorSummary, formElement, type FormProps, submitButton } from '../form-parts.tsx'
import { type FormState, inspectChildren } from '../form-state.ts'

function field<Props extends object>(
  view: (form: FormState, props: Props) => ReactNode,
  Client: ComponentType<Props>,
): (props: Props) => ReactNode {
  return function Field(props) {
    const id = useId()
    const scope = currentScope()
    if (!scope && !isWalking()) return <Client {...props} />
    return view({ id, ...(scope?.value as FormState | undefined), field: id }, props)
  }
}

export const Checkbox = field(fields.checkbox, client.Checkbox)
export const ErrorSummary = field(errorSummary, client.ErrorSummary)
export const FileInput = field(fields.fileInput, client.FileInput)
export const HiddenInput = field(fields.hiddenInput, client.HiddenInput)
export const PasswordInput = field(fields.passwordInput, client.PasswordInput)
export const RadioGroup = field(fields.radioGroup, client.RadioGroup)
export const Select = field(fields.select, client.Select)
export const SubmitButton = field(submitButton, client.SubmitButton)
export const TextArea = field(fields.textArea, client.TextArea)
export const TextInput = field(fields.textInput, client.TextInput)

/** Counted for each action, since the order in which a page's components run can vary. */
function stableId(action: object): string {
  const name = String(referenceId(action)).replaceAll(/\W+/g, '-')
  const counts = currentExchange('<Form>').local('forms', () => new Map<string, number>())
  counts.set(name, (counts.get(name) ?? 0) + 1)
  return `form${name}-${counts.get(name)}`
}

export function Form(given: FormProps): ReactNode {
  const generated = useId()
  const { labels, summary } = inspectChildren(given.children, ErrorSummary)
  const props = { ...given, summary: given.summary ?? summary }
  const { action, method, enhance = true } = props
  const callsServer = typeof action === 'function'
  if (callsServer && enhance) return <client.Form {...props} {...{ labels }} />

  const exchange = currentExchange('<Form>')
  const id = props.id ?? (callsServer ? stableId(action) : generated)
  const submission = exchange.peek<Submission>(SUBMISSION)
  const state = { id, labels, refusal: submission?.form === id ? submission : undefined }
  const form = formElement(state, method === 'get' ? undefined : csrfTokenOf(exchange), props)
  // The posted values include passwords, so the browser gets only those that its fields ask for.
  const forClient = state.refusal
    ? { id, labels, refusal: { ...state.refusal, values: undefined } }
    : { id }
  return withScope(form, {
    value: state,
    aroundClient: (element) => (
      <client.ServerFormContext key={element.key} {...forClient}>
        {element}
      </client.ServerFormContext>
    ),
  }) as ReactNode
}
