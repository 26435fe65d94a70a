// `autumn-web/ui` for client components. Server components get `server/index.ts`.
export { Link, type LinkProps, LiveRegion, SkipLink, VisuallyHidden } from './basics.tsx'
export {
  Checkbox,
  ErrorSummary,
  FileInput,
  Form,
  HiddenInput,
  PasswordInput,
  RadioGroup,
  Select,
  SubmitButton,
  TextArea,
  TextInput,
} from './client/form.tsx'
export type {
  CheckboxProps,
  FileInputProps,
  HiddenInputProps,
  Option,
  PasswordInputProps,
  RadioGroupProps,
  SelectProps,
  TextAreaProps,
  TextInputProps,
} from './fields.tsx'
export type { ErrorSummaryProps, FormProps, SubmitButtonProps } from './form-parts.tsx'
