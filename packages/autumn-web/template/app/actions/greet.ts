'use server'
import { action, redirect } from 'autumn-web'
import { z } from 'zod'

const Greeting = z.object({
  name: z
    .string()
    .trim()
    .min(2, 'Use at least 2 characters.')
    .max(50, 'Use 50 characters at most.'),
})

export const greet = action(Greeting, ({ name }) => {
  redirect(`/?${new URLSearchParams({ name })}`)
})
