import { Hello } from '../../workload/pages.jsx'

export default function Page({ query }) {
  return <Hello name={new URLSearchParams(query).get('name')} />
}

export const getConfig = () => ({ render: 'dynamic' })
