import { Hello } from '../../workload/pages.jsx'

export default function Page({ searchParams }) {
  return <Hello name={searchParams.get('name')} />
}
