export { Link, SkipLink, VisuallyHidden } from '../basics.tsx'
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
} from './form.tsx'
export { LiveRegion } from './live-region.tsx'
