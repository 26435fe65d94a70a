import { Hello } from '../../workload/pages.jsx'

export default async function Page({ searchParams }) {
  return <Hello name={(await searchParams).name} />
}
