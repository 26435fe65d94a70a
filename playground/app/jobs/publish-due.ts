import { db } from 'autumn-web/db'
import { scheduled } from 'autumn-web/jobs'

export const publishDue = scheduled({ name: 'publish-due', cron: '* * * * *' }, async () => {
  await db.post.updateMany({
    where: { published: false, publishAt: { lte: new Date() } },
    data: { published: true, publishAt: null },
  })
})
