import { serve } from 'autumn-web/server'

await serve()
