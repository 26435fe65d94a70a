import { db } from 'autumn-web/db'
import { Catalog } from '../../workload/pages.jsx'

export default async function Page({ searchParams }) {
  const items = await db.product.findMany({ orderBy: { id: 'asc' }, take: 20 })
  return <Catalog name={searchParams.get('name')} items={items} />
}
