// The markup of each field, as plain functions of its form's state: the server and the client
// versions differ only in how they find that state.
import type { ComponentProps, ReactNode } from 'react'
import {
  errorOf,
  fieldId,
  type FormState,
  sentValue,
  sentValues,
  indexAmongSameName,
} from './form-state.ts'
import { classes, formStyles } from './styles.tsx'

interface FieldProps {
  name: string
  label: ReactNode
  /** Help that is shown, and read out with the field. */
  hint?: ReactNode
  /** Shown in place of the action's message for this field. */
  error?: string | undefined
}
type Field<
  Tag extends 'input' | 'textarea' | 'select' | 'fieldset',
  Without extends string = never,
> = FieldProps & Omit<ComponentProps<Tag>, keyof FieldProps | Without>

export type Option = string | { value: string | number; label: string; disabled?: boolean }
export type TextInputProps = Field<'input'>
export type PasswordInputProps = Field<'input', 'type' | 'value' | 'defaultValue'>
export type FileInputProps = PasswordInputProps
export type CheckboxProps = Field<'input', 'type'>
export type TextAreaProps = Field<'textarea'>
export type SelectProps = Field<'select'> & { options?: readonly Option[] }
export type RadioGroupProps = Field<'fieldset', 'defaultValue'> & {
  options: readonly Option[]
  defaultValue?: string | number | undefined
  required?: boolean
}
export interface HiddenInputProps {
  name: string
  value: string | number | bigint
}

const optionOf = (option: Option): Exclude<Option, string> =>
  typeof option === 'string' ? { value: option, label: option } : option

/** Splits a field's props into its notes and the attributes that tie the control to them. */
function parts<
  Props extends FieldProps & { id?: string; required?: boolean; 'aria-describedby'?: string },
>(form: FormState, { label, hint, error: ownError, ...props }: Props, suffix: string = '') {
  const anchor = fieldId(form, props.name) + suffix
  const id = props.id ?? anchor
  const error = ownError ?? errorOf(form, props.name)
  const described = [
    hint && `${id}-hint`,
    error && `${id}-error`,
    props['aria-describedby'],
  ].filter(Boolean)
  return {
    label,
    // The summary links to the generated id, so something must carry it.
    wrapper: { id: id === anchor ? undefined : anchor, className: 'autumn-field' },
    control: {
      ...props,
      id,
      'aria-required': props.required || undefined,
      'aria-invalid': error ? true : undefined,
      'aria-describedby': described.join(' ') || undefined,
    },
    notes: (
      <>
        {formStyles}
        {hint && (
          <p id={`${id}-hint`} className="autumn-hint">
            {hint}
          </p>
        )}
        {error && (
          <p id={`${id}-error`} className="autumn-error" role="alert">
            {error}
          </p>
        )}
      </>
    ),
  }
}

function stacked(
  { wrapper, label, notes, control }: ReturnType<typeof parts<FieldProps>>,
  input: ReactNode,
): ReactNode {
  return (
    <div {...wrapper}>
      <label htmlFor={control.id} className="autumn-label">
        {label}
      </label>
      {notes}
      {input}
    </div>
  )
}

function refilled(
  form: FormState,
  props: { name: string; value?: unknown; disabled?: boolean | undefined },
): { defaultValue?: string } {
  const sent = props.disabled ? undefined : sentValue(form, props.name)
  return sent === undefined || props.value !== undefined ? {} : { defaultValue: sent }
}

export function textInput(form: FormState, props: TextInputProps): ReactNode {
  const field = parts(form, props)
  const value = props.type === 'password' || props.type === 'file' ? {} : refilled(form, props)
  return stacked(
    field,
    <input
      type="text"
      {...field.control}
      {...value}
      className={classes('autumn-input', props.className)}
    />,
  )
}

export function passwordInput(form: FormState, props: PasswordInputProps): ReactNode {
  return textInput(form, { ...props, type: 'password', value: undefined, defaultValue: undefined })
}

export function fileInput(form: FormState, props: FileInputProps): ReactNode {
  return textInput(form, { ...props, type: 'file' })
}

export function textArea(form: FormState, props: TextAreaProps): ReactNode {
  const field = parts(form, props)
  return stacked(
    field,
    <textarea
      rows={5}
      {...field.control}
      {...refilled(form, props)}
      className={classes('autumn-input', props.className)}
    />,
  )
}

export function select(
  form: FormState,
  { options = [], children, ...props }: SelectProps,
): ReactNode {
  const field = parts(form, props)
  const sent =
    props.value === undefined && !props.disabled ? sentValues(form, props.name) : undefined
  const defaultValue = sent
    ? props.multiple
      ? sent
      : sentValue(form, props.name)
    : props.defaultValue
  return stacked(
    field,
    // React reads a select's default only once, so a new default needs a new element.
    <select
      key={String(defaultValue)}
      {...field.control}
      defaultValue={defaultValue}
      className={classes('autumn-input', props.className)}
    >
      {children}
      {options.map(optionOf).map(({ value, label, disabled }) => (
        <option key={value} value={value} disabled={disabled}>
          {label}
        </option>
      ))}
    </select>,
  )
}

export function checkbox(form: FormState, props: CheckboxProps): ReactNode {
  // Boxes that share a name differ by value.
  const suffix = props.value === undefined ? '' : fieldId({ id: '' }, String(props.value))
  const { wrapper, label, notes, control } = parts(form, props, suffix)
  const sent =
    props.checked === undefined && !props.disabled ? sentValues(form, props.name) : undefined
  // The error summary links to the field's name, so the first box with that name gets the id.
  if (suffix && form.refusal && indexAmongSameName(form, props.name, form.refusal) === 0)
    wrapper.id = fieldId(form, props.name)
  return (
    <div {...wrapper}>
      <div className="autumn-choice">
        <input
          {...control}
          type="checkbox"
          defaultChecked={sent?.includes(String(props.value ?? 'on')) ?? props.defaultChecked}
        />
        <label htmlFor={control.id}>{label}</label>
      </div>
      {notes}
    </div>
  )
}

export function radioGroup(
  form: FormState,
  { options, defaultValue, ...props }: RadioGroupProps,
): ReactNode {
  const { wrapper, label, notes, control } = parts(form, props)
  const { name, required, ...group } = control
  const chosen =
    (props.disabled ? undefined : sentValues(form, name)) ??
    (defaultValue === undefined ? [] : [String(defaultValue)])
  return (
    <fieldset {...group} role="radiogroup" className={classes('autumn-field', props.className)}>
      <legend id={wrapper.id} className="autumn-label">
        {label}
      </legend>
      {notes}
      {options.map(optionOf).map(({ value, label: text, disabled }, index) => (
        <div key={value} className="autumn-choice">
          <input
            type="radio"
            id={`${group.id}-${index}`}
            {...{ name, value, required, disabled }}
            defaultChecked={chosen.includes(String(value))}
          />
          <label htmlFor={`${group.id}-${index}`}>{text}</label>
        </div>
      ))}
    </fieldset>
  )
}

/** A refused post keeps its value, unless the refusal was a conflict: then trying again overwrites. */
export function keptValue(form: FormState, name: string): string | undefined {
  const sent = form.refusal?.conflict ? undefined : sentValues(form, name)
  // If several values were posted under this name, there is no telling which was this field's.
  return sent?.length === 1 ? sent[0] : undefined
}

export function hiddenInput(form: FormState, { name, value }: HiddenInputProps): ReactNode {
  return <input type="hidden" name={name} value={keptValue(form, name) ?? String(value)} />
}
