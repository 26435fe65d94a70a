import { setTimeout as delay } from 'node:timers/promises'
import { Buy } from '../../workload/buy.jsx'
import { Catalog } from '../../workload/pages.jsx'

export default async function Page({ searchParams }) {
  await delay(50)
  return <Catalog name={searchParams.get('name')} Buy={Buy} />
}
