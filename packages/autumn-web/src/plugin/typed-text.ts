export {
  readBigInt,
  readBoolean,
  readDate,
  readNumber,
  Unreadable,
} from '../pages/actions/typed-text.ts'
