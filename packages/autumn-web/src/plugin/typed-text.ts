export { parseInput } from '../core/config/typed-text.ts'
