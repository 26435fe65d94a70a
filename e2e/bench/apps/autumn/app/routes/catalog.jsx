import { Catalog } from '../../workload/pages.jsx'

export default function Page({ searchParams }) {
  return <Catalog name={searchParams.get('name')} />
}
