import { expect, test } from 'vitest'
import { fromItemText } from './values.ts'

const parse = (type, text) =>
  fromItemText({ name: 'a', type, optional: false, digits: [3, 2] }, text)

test.each([
  ['int', '−٤٢', -42],
  ['int', '\u200E＋１２', 12],
  ['bigint', '9007199254740993', 9007199254740993n],
  ['float', '100000000000000000000', 1e20],
  ['decimal', '+00999.9900', '00999.9900'],
  ['decimal', '1.2345e2', '1.2345e2'],
  ['decimal', '0.000', '0.000'],
  ['boolean', ' No ', false],
  ['datetime', '2027-01-31\u300014：30', new Date('2027-01-31T14:30Z')],
  ['date', '2027-01-31', new Date('2027-01-31')],
  ['time', '14:30', new Date('1970-01-01T14:30Z')],
])('the %s %j is read', (type, text, value) => expect(parse(type, text)).toEqual(value))

test.each([
  ['int', '2²', 'whole number'],
  ['float', '1,5', 'comma'],
  ['decimal', '0.001', '2 digits after'],
  ['decimal', '1e-3', '2 digits after'],
  ['decimal', '-1e3', '3 digits before'],
  ['date', '2027-01-31 14:30', 'year-month-day'],
  ['date', '0000-01-01', 'no such date'],
  ['datetime', '2027-02-30 14:30', 'no such date'],
  ['time', '25:00', 'such as 14:30'],
])('the %s %j is refused', (type, text, message) =>
  expect(() => parse(type, text)).toThrow(message),
)
