import { Catalog } from '../workload/pages.jsx'

export default function Page({ loaderData }) {
  return <Catalog name={loaderData} />
}

export const loader = ({ request }) => new URL(request.url).searchParams.get('name')
