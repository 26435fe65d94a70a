/** The part of an address that is shown to other readers. */
export const nameOf = (user: { email: string }): string => user.email.split('@')[0]!

export const paragraphsOf = (body: string): string[] => body.trim().split(/\n\s*\n/)

export function slugOf(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['post']
  return words.join('-')
}
