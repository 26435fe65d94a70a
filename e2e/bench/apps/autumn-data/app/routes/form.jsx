import { greet } from '../actions.js'

export default function Page() {
  return (
    <form action={greet}>
      <input name="name" aria-label="Name" />
    </form>
  )
}
