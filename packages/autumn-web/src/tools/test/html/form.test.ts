import { expect, test } from 'vitest'
import { fillForm } from './form.ts'

const page = new URL('http://localhost/page?old=1')
const fill = (html, values = {}, options = {}) => fillForm(html, page, values, options)
const sent = (fields, ...rest) => [...fill(`<form method="post">${fields}</form>`, ...rest).body]

test('an untouched form sends what a browser would', () => {
  expect(
    sent(`
      <input type="hidden" name="id" value="1"><input name="empty"><input value="nameless">
      <input name="off" value="x" disabled><fieldset disabled><input name="inside"></fieldset>
      <input type="checkbox" name="a" checked><input type="checkbox" name="b">
      <select name="first"><option disabled>No</option><option> One </option></select>
      <select name="none" multiple><option>x</option></select>
      <textarea name="text">\nline &amp;\nline</textarea>
      <button type="button" name="plain">Plain</button>
      <button name="go" value="1">Go</button><button name="other">Other</button>`),
  ).toEqual([
    ['id', '1'],
    ['empty', ''],
    ['a', 'on'],
    ['first', 'One'],
    ['text', 'line &\r\nline'],
    ['go', '1'],
  ])
})

test('finds a field by each kind of label', () => {
  const fields = `
    <label for="a">By id <span aria-hidden="true">*</span></label><input id="a" name="a">
    <label>Around <select name="b"><option>1</option><option value="2">Two</option></select></label>
    <input name="c" aria-label="Aria"><p id="p">Elsewhere</p><input name="d" aria-labelledby="p">
    <fieldset><legend>Days</legend>
      <label><input type="checkbox" name="e" value="mo" checked>Monday</label>
      <label><input type="checkbox" name="e" value="tu">Tuesday</label></fieldset>
    <label><input type="radio" name="f" value="y" checked>Yes</label>
    <label><input type="radio" name="f" value="n">No</label>`
  const values = {
    'By id': 1,
    Around: 'Two',
    Aria: 3n,
    Elsewhere: '4',
    Days: ['Tuesday'],
    No: true,
  }
  expect(sent(fields, values).join(' ')).toBe('a,1 b,2 c,3 d,4 e,tu f,n')
})

test('a get form replaces the query, and a button can send elsewhere', () => {
  const html = `<form id="f"><input name="q" aria-label="Search"><button>Find</button></form>
    <input type="submit" form="f" value="Keep" formmethod="post" formaction="/keep">`
  expect(fill(html, { Search: 'a b' }).url.href).toBe('http://localhost/page?q=a+b')
  const kept = fill(html, {}, { button: 'Keep' })
  expect([kept.method, kept.url.pathname]).toEqual(['POST', '/keep'])
})

const two = `<form aria-label="One"><input aria-label="Name" name="a"><button>Save</button></form>
  <form id="two"><input aria-label="Name" name="b"><input aria-label="Id" readonly>
  <input type="checkbox" aria-label="Box"><input type="file" aria-label="File">
  <select aria-label="Plan"><option>Free</option><option disabled>Pro</option></select>
  <input aria-label="Twice"><input aria-label="Twice"><button disabled>Send</button></form>`

test('a form is chosen by its button or name', () => {
  expect(fill(two, { Name: 'x' }, { button: 'Save' }).url.search).toBe('?a=x')
  expect(fill(two, { Name: 'x' }, { form: 'One' }).url.search).toBe('?a=x')
})

test.each([
  [{ Name: 'x' }, {}, /2 forms on \/page fit.*\n.*"One": fields "Name"; buttons "Save"/],
  [{ Nmae: 'x' }, {}, /No form on \/page has the fields "Nmae". It has:\n.*"Name"/],
  [{}, { button: 'Gone' }, /the button "Gone"/],
  [{}, { form: 'two' }, /"Send" is disabled/],
  [{ Id: '1' }, {}, /read-only/],
  [{ Box: 'yes' }, {}, /true or false/],
  [{ File: 'a.txt' }, {}, /one File/],
  [{ Plan: 'Gold' }, {}, /no choice "Gold". It has "Free", "Pro"/],
  [{ Plan: 'Pro' }, {}, /disabled/],
  [{ Plan: [] }, {}, /one choice/],
  [{ Twice: 'x' }, {}, /2 fields are labelled/],
  [{ Name: true }, { form: 'One' }, /takes text/],
])('refuses %o %o', (values, options, message) => {
  expect(() => fill(two, values, options)).toThrow(message)
})
