export { decodeText } from '../core/config/text.ts'
export * from './typed-text.ts'
