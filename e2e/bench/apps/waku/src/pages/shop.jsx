import { Buy } from '../../workload/buy.jsx'
import { Catalog } from '../../workload/pages.jsx'

export default function Page({ query }) {
  return <Catalog name={new URLSearchParams(query).get('name')} Buy={Buy} />
}

export const getConfig = () => ({ render: 'dynamic' })
