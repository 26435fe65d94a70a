import { attribute, elementsOf } from './check.ts'

export interface A11yPosture {
  lang_set: boolean
  skip_link_present: boolean
  landmark_regions_present: boolean
}

/** What `/actuator/a11y` reports about a page. */
export function a11yPosture(html: string): A11yPosture {
  const elements = elementsOf(html)
  const main = elements.find((element) => element.tagName === 'main')
  const link = elements.find((element) => element.tagName === 'a')
  return {
    lang_set: Boolean(attribute(elements[0]!, 'lang')?.trim()),
    skip_link_present: Boolean(
      main && link && attribute(link, 'href') === `#${attribute(main, 'id')}`,
    ),
    landmark_regions_present: main !== undefined,
  }
}
