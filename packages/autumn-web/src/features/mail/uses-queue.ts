// Imported, through the Vite plugin, by each module that calls `deliverLater`.
import { activate } from '../../plugin/index.ts'
import { mailQueuePlugin } from './deliver-later.ts'

activate(mailQueuePlugin)
