'use server'
import { redirect } from 'next/navigation'
import { z } from 'zod'

const Greeting = z.object({ name: z.string().min(1) })

export async function greet(form) {
  Greeting.parse(Object.fromEntries(form))
  redirect('/hello')
}
