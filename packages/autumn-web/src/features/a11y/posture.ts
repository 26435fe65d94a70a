import { keyword, readPage } from './page.ts'
import { withRole } from './rules/rule.ts'
import { bypassProblem } from './rules/structure.ts'
import { accessibilityTree } from './accessibility-tree.ts'

export interface A11yPosture {
  lang_set: boolean
  skip_link_present: boolean
  landmark_regions_present: boolean
}

/** What `/actuator/a11y` reports about a page. */
export function a11yPosture(html: string): A11yPosture {
  const page = accessibilityTree(readPage(html))
  return {
    lang_set: Boolean(keyword(page.elements[0]!, 'lang')),
    skip_link_present: bypassProblem(page) === undefined,
    landmark_regions_present: withRole(page, 'main').length === 1,
  }
}
