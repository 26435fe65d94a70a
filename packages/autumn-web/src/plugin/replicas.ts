import type { ReplicaDiagnosis } from '../core/app/hooks.ts'

export interface BackendChoice {
  /** The setting, such as `cache.backend`. */
  key: string
  /** Its value, or `custom` if `app/app.ts` has replaced the backend. */
  value: string
  /** The values that replicas share. */
  shared: string[]
  /** Where the backends that are not in `shared` keep their state. */
  keptIn?: 'process' | 'machine'
  /** The consequence, which ends the message after ", so": `replicas miss invalidations`. */
  harm: string
}

/** The usual `replicaCheck`: whether a setting names a backend that replicas share. */
export function diagnoseBackend(choice: BackendChoice): ReplicaDiagnosis {
  const { key, value, shared, keptIn, harm } = choice
  if (value === 'custom') {
    const fix = 'Confirm that all replicas share it.'
    return { status: 'manual', message: `app/app.ts replaces ${key}.`, fix }
  }
  if (shared.includes(value)) return { status: 'pass', message: `${key} is "${value}".` }
  const choices = shared.map((each) => `"${each}"`).join(' or ')
  return {
    status: 'fail',
    message: `${key} is "${value}", so ${harm}.`,
    fix: `Set ${key} to ${choices}.`,
    unshared: keptIn && { keptIn, setting: `${key} = ${choices}` },
  }
}
