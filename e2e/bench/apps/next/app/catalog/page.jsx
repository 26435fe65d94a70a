import { Catalog } from '../../workload/pages.jsx'

export default async function Page({ searchParams }) {
  return <Catalog name={(await searchParams).name} />
}
