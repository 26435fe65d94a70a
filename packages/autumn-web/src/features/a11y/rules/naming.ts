import type { Element } from '../page.ts'
import { explicitRole, inputType, setOf, tabIndexOf } from '../roles.ts'
import type { Rule } from './rule.ts'

const FIELDS = setOf(`checkbox combobox listbox menuitemcheckbox menuitemradio radio searchbox
  slider spinbutton switch textbox`)

interface Naming extends Omit<Rule, 'check'> {
  message: string
  applies(role: string, element: Element): boolean
}

const needsName = ({ message, applies, ...rule }: Naming): Rule => ({
  ...rule,
  check({ elements, exposed, roles, hasName }, report) {
    for (const element of elements) {
      const { index } = element
      if (exposed[index] && applies(roles[index] ?? '', element) && !hasName(element))
        report(element, message)
    }
  },
})

export const namingRules: Rule[] = [
  needsName({
    id: 'image-alt',
    severity: 'critical',
    wcag: '1.1.1',
    applies: (role) => role === 'img',
    message: 'The image has no text alternative.',
    fix: 'Describe it in alt (or aria-label, with role="img"). Write alt="" if it is decoration.',
  }),
  needsName({
    id: 'input-image-alt',
    severity: 'critical',
    wcag: '1.1.1',
    applies: (_, element) => inputType(element) === 'image',
    message: 'The image button has no text alternative.',
    fix: 'Say what the button does in alt.',
  }),
  needsName({
    id: 'label',
    severity: 'critical',
    wcag: '4.1.2',
    applies: (role) => FIELDS.has(role),
    message: 'The form field has no label.',
    fix: 'Use a field from autumn-web/ui, or add a visible <label for="…"> or aria-labelledby.',
  }),
  needsName({
    id: 'button-name',
    severity: 'serious',
    wcag: '4.1.2',
    applies: (role, element) => role === 'button' && inputType(element) !== 'image',
    message: 'The button has no name.',
    fix: 'Give it text. Beside an icon, use <VisuallyHidden> or aria-label.',
  }),
  needsName({
    id: 'link-name',
    severity: 'serious',
    wcag: '2.4.4',
    applies: (role) => role === 'link',
    message: 'The link has no name.',
    fix: 'Give it text that says where it leads, or give its image an alt that does.',
  }),
  needsName({
    id: 'frame-title',
    severity: 'serious',
    wcag: '4.1.2',
    applies: (_, element) =>
      element.tag === 'iframe' && tabIndexOf(element)! >= 0 && explicitRole(element) !== 'none',
    message: 'The frame has no name.',
    fix: 'Say what it holds in title.',
  }),
  needsName({
    id: 'empty-heading',
    severity: 'moderate',
    wcag: '1.3.1',
    applies: (role) => role === 'heading',
    message: 'The heading is empty.',
    fix: 'Give it text, or remove it.',
  }),
]
