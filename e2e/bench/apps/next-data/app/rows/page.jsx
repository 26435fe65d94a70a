import { PrismaPg } from '@prisma/adapter-pg'
import { PrismaClient } from '../../prisma/client.js'
import { Catalog } from '../../workload/pages.jsx'

const db = new PrismaClient({
  adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }),
})

export default async function Page({ searchParams }) {
  const { name } = await searchParams
  return (
    <Catalog name={name} items={await db.product.findMany({ orderBy: { id: 'asc' }, take: 20 })} />
  )
}
