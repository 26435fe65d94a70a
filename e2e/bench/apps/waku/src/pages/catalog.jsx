import { Catalog } from '../../workload/pages.jsx'

export default function Page({ query }) {
  return <Catalog name={new URLSearchParams(query).get('name')} />
}

export const getConfig = () => ({ render: 'dynamic' })
