// What `autumn-web` is in the browser.
export { href } from '../router/href.ts'
