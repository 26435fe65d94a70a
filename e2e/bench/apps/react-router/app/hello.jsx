import { Hello } from '../workload/pages.jsx'

export default function Page({ loaderData }) {
  return <Hello name={loaderData} />
}

export const loader = ({ request }) => new URL(request.url).searchParams.get('name')
