import { Buy } from '../../workload/buy.jsx'
import { Catalog } from '../../workload/pages.jsx'

export default async function Page({ searchParams }) {
  return <Catalog name={(await searchParams).name} Buy={Buy} />
}
