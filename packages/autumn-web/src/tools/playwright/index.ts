export { type AuditOptions, expectAccessible } from './audit.ts'
export { expectKeyboardAccessible } from './keyboard.ts'
