import type { ComponentProps, ReactNode } from 'react'
import { withBase } from '../../core/http/base.ts'
import { CSRF_FIELD, FORM_FIELD } from '../../core/http/protocol.ts'
import { fieldId, type FormState } from './form-state.ts'
import { classes, formStyles } from './styles.tsx'

export type FormAction = (data: FormData) => unknown

export interface FormProps extends Omit<ComponentProps<'form'>, 'action' | 'method'> {
  /** A server function, or a URL. Default: this page. */
  action?: FormAction | string | undefined
  /** Default: `post`. A `get` form ships no script. */
  method?: 'get' | 'post'
  /** With false the form ships no script. */
  enhance?: boolean
  /** With false, no error summary is put first. Default: true unless one is among the children. */
  summary?: boolean
}

export interface SubmitButtonProps extends Omit<ComponentProps<'button'>, 'formAction'> {
  /** Runs in place of the form's action. */
  formAction?: FormAction | string | undefined
}

export interface ErrorSummaryProps {
  /** Default: "There is a problem". */
  title?: string
}

/** `firstName` and `first_name` as "First name". */
function inWords(name: string): string {
  const words = name
    .replaceAll(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll(/[_.]+/g, ' ')
    .toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

export function errorSummary(
  form: FormState,
  { title = 'There is a problem' }: ErrorSummaryProps,
): ReactNode {
  const { refusal, labels = {} } = form
  if (!refusal) return null
  const errors = Object.entries(refusal.errors)
  return (
    // Without a script, `autofocus` is what moves focus here.
    <div className="autumn-error-summary" role="alert" tabIndex={-1} autoFocus>
      {formStyles}
      <h2>{title}</h2>
      {refusal.message && <p>{refusal.message}</p>}
      {refusal.conflict && (
        <p>
          What you typed is still here. Submit again to save it over their change, or{' '}
          <a href="" data-native="">
            reload to see theirs
          </a>
          .
        </p>
      )}
      {refusal.stale && (
        <p>
          Copy what you typed first, then{' '}
          <a href="" data-native="">
            reload the page
          </a>
          .
        </p>
      )}
      {errors.length > 0 && (
        <ul>
          {errors.map(([name, message]) => (
            <li key={name}>
              <a href={`#${fieldId(form, name)}`} data-field={name}>
                {`${Object.hasOwn(labels, name) ? labels[name] : inWords(name)}: ${message}`}
              </a>
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}

export function submitButton(
  form: FormState,
  { children, className, formAction, ...props }: SubmitButtonProps,
): ReactNode {
  return (
    // `disabled` would drop the focus.
    <button
      type="submit"
      aria-disabled={form.pending || undefined}
      {...props}
      formAction={formAction as string}
      className={classes('autumn-button', className)}
    >
      {formStyles}
      {children}
    </button>
  )
}

export function formElement(
  form: FormState,
  csrf: string | undefined,
  given: FormProps,
): ReactNode {
  const { action, method = 'post', enhance: _, summary, children, ...props } = given
  if (method === 'post' && 'action' in given && action === undefined) {
    throw new TypeError(
      "<Form> was given an undefined action. Is it exported from its 'use server' file, under that name?",
    )
  }
  // React sets the method and encoding of a form whose action is a function.
  const target =
    typeof action === 'function'
      ? { action: action as () => void }
      : { method, action: action && withBase(action) }
  return (
    <form {...props} {...target}>
      {typeof action === 'function' && <input type="hidden" name={FORM_FIELD} value={form.id} />}
      {method === 'post' && csrf && <input type="hidden" name={CSRF_FIELD} value={csrf} />}
      {summary && errorSummary(form, {})}
      {children}
    </form>
  )
}
