import { expect, test } from '@playwright/test'
import { expectAccessible, expectKeyboardAccessible } from 'autumn-web/playwright'
import { page as html, serveSite } from './site.ts'

const onTab = (code: string) => `onkeydown="if (event.key === 'Tab') { ${code} }"`

test('the audit fails on a violation, unless it is left out', async ({ page }) => {
  await page.setContent(html('<p style="color:#ccc">Faint</p>'))
  await expect(expectAccessible(page, { disableRules: ['region'] })).rejects.toThrow(
    /color-contrast.*WCAG 1\.4\.3[^]*Faint/,
  )
  await expectAccessible(page, { exclude: ['p'], disableRules: ['region'] })
})

test('the audit refuses a page whose scripts are off', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.setContent(html())
  await expect(expectAccessible(page)).rejects.toThrow('needs JavaScript')
  await page.close()
})

test('the keyboard checklist passes a good page, wherever focus was', async ({ page }) => {
  const content = `<input type="date"><input type="radio" name="a"><input type="radio" name="a">
    <button class="ring">Go</button><button disabled>No</button><a href="/" hidden>Hidden</a>
    <textarea onkeyup="if (event.key === 'Escape') this.dataset.free = 1"
      ${onTab('if (!this.dataset.free) event.preventDefault()')}></textarea>`
  const style = `<style>.ring{outline:none;transition:all 100s}.ring:focus{box-shadow:0 0 0 2px}
    a:not(:focus){position:absolute;top:-100%}</style>`
  using site = await serveSite({ '/': html(content, style) })
  await page.goto(site.url)
  await page.focus('.ring')
  await expectKeyboardAccessible(page)
  expect(page.url()).toBe(`${site.url}/`)
})

test('the keyboard checklist names each failure', async ({ page }) => {
  const cases: [string, RegExp][] = [
    [html('', '<button>Menu</button>'), /must reach a skip link.*Menu/],
    [html('', '<style>a{position:absolute;top:-99px}</style>'), /skip link stays hidden/],
    [html('<button style="outline:2px solid transparent">Go</button>'), /Nothing shows.*Go/],
    [html(`<input ${onTab('event.preventDefault()')}>`), /Neither Tab nor Escape.*<input/],
    [
      html(`<input id="a"><input ${onTab('event.preventDefault(); a.focus()')}>`),
      /Neither Tab nor Escape/,
    ],
    [html('<div role="button">Go</div>'), /never reaches.*Go/],
    [
      html().replace('>Skip</a>', ' onclick="return false">Skip</a><button>Menu</button>'),
      /After the skip link.*Menu/,
    ],
  ]
  using site = await serveSite(Object.fromEntries(cases.map(([markup], at) => [`/${at}`, markup])))
  for (const [at, [, message]] of cases.entries()) {
    await page.goto(`${site.url}/${at}`)
    await expect(expectKeyboardAccessible(page)).rejects.toThrow(message)
  }
})
