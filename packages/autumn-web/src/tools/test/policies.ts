import type { Policy } from '../../features/auth/policy.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import type { Kit } from './kit.ts'

/** Replacements by the file that exports the policy, with `#name` if it exports several. */
export type Policies = Record<string, Pick<Policy, 'rules'>>

const isPolicy = (value: unknown): value is Policy =>
  typeof value === 'object' && value !== null && 'rules' in value && 'can' in value

/** Each app has its own modules, so a policy can be changed in place. */
export async function replacePolicies(kit: Kit, policies: Policies): Promise<void> {
  for (const [key, replacement] of Object.entries(policies)) {
    const [file = '', name] = key.split('#')
    const module = await kit.import<object>(file.replace(/^\.?\/?/, '/'))
    const exported = Object.entries(module).filter(([, value]) => isPolicy(value))
    const found = exported.filter(([each]) => !name || each === name)
    if (found.length !== 1) {
      const keys = exported.map(([each]) => `${file}#${each}`).join(', ')
      throw new SetupError(
        keys ? `"${key}" must name one policy: ${keys}.` : `${file} exports no policy.`,
      )
    }
    const { rules } = found[0]![1] as Policy
    for (const action of Object.keys(rules)) delete rules[action]
    Object.assign(rules, replacement.rules)
  }
}
