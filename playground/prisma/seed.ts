import { hashPassword } from 'autumn-web/auth'
import { db } from 'autumn-web/db'
import { slugOf } from '../app/blog/text.ts'

export const EDITOR = 'editor@example.com'

const POSTS = {
  'Why leaves turn red':
    'Yellow was in the leaf all summer, hidden by green. Red is new: the tree makes it in the last bright weeks.\n\nSunny days and cool nights give the strongest colour, which is why no two years look alike.',
  'The first frost':
    'Frost comes on still, clear nights, and to the hollows first. Cold air runs downhill like water.\n\nPick the last tomatoes when the evening sky is cloudless, and leave the kale: it only gets sweeter.',
  'Geese overhead':
    'You hear them before you see them. Each bird flies in the lift from the wing ahead, and they take turns in front.\n\nLook up at dusk, when there is a north wind.',
  'An apple that keeps':
    'Late apples keep best. Pick them dry, with the stalk on, and lay them so that none touches another.\n\nA cool shed does the rest. Look in every week, and eat the ones that will not wait.',
  'Making leaf mould':
    'Rake the leaves into a wire cage, wet them, and forget them for two years.\n\nWhat comes out is dark, crumbly and free, and seedlings like nothing better.',
  'What the jay buries':
    'A jay hides acorns by the thousand, one to a hole, and finds most of them again.\n\nThe rest are next century’s oak wood.',
  'Reading a spore print':
    'Lay a mushroom cap on paper under a glass. By morning it has drawn its own gills.\n\nThe colour helps to name it, but is never enough to say that it is safe to eat.',
  'Fog in the valley':
    'After a long clear night the river gives off more damp than the cold air can hold.\n\nClimb for ten minutes and you can stand in the sun above it.',
}

/** Adds what is missing. Nobody knows the editor's password until it is reset. */
export default async function seed(): Promise<void> {
  const { id: authorId } = await db.user.upsert({
    where: { email: EDITOR },
    create: { email: EDITOR, role: 'admin', passwordHash: await hashPassword(crypto.randomUUID()) },
    update: {},
  })
  const data = Object.entries(POSTS).map(([title, body], index) => {
    const createdAt = new Date(Date.now() - index * 9 * 86_400_000)
    return { title, body, slug: slugOf(title), published: true, authorId, createdAt }
  })
  await db.post.createMany({ data, skipDuplicates: true })
}
