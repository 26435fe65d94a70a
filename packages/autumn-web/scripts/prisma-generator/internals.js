// Stands in for the few helpers that the generator takes from `@prisma/internals`.
export { externalToInternalDmmf, getInternalDMMF } from '@prisma/get-dmmf'

export const hasOwnProperty = Object.hasOwn
export const isValidJsIdentifier = (name) => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)
export const parseEnvValue = ({ value }) => value
export const pathToPosix = (path) => path.replaceAll('\\', '/')
export const setClassName = (type, value) => Object.defineProperty(type, 'name', { value })

export function assertNever(_value, message) {
  throw new Error(message)
}
