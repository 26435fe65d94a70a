// Imported, through the Vite plugin, by each module that calls `deliverLater`.
import './index.ts'
import { activate } from '../../core/app/features.ts'
import { mailQueueFeature } from './later.ts'

activate(mailQueueFeature)
