import { Buy } from '../../workload/buy.jsx'
import { Catalog } from '../../workload/pages.jsx'

export default function Page({ searchParams }) {
  return <Catalog name={searchParams.get('name')} Buy={Buy} />
}
