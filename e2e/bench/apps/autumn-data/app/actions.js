'use server'
import { action, redirect } from 'autumn-web'
import { z } from 'zod'

export const greet = action(z.object({ name: z.string().min(1) }), () => redirect('/hello'))
