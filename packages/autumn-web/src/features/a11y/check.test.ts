import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkHtml, RULES } from './check.ts'
import { checkA11y } from './index.ts'
import { a11yPosture } from './posture.ts'

const page = (content = '') =>
  `<!doctype html><html lang="en"><title>Page</title><a href="#top">Skip</a><main id="top">${content}</main>`
const rulesOf = (html) => checkHtml(html).map(({ rule }) => rule)

const FAILING = {
  'html-has-lang': page().replace('lang', 'xml:lang'),
  'html-lang-valid': page().replace('"en"', '"english"'),
  'document-title': page('<svg><title>Logo</title></svg>').replace('<title>Page</title>', ''),
  'meta-viewport': page('<meta name="Viewport" content="width=device-width; maximum-scale = 1.5">'),
  bypass: page().replace('<a', '<button>Menu</button><a'),
  'landmark-one-main': page('<div role="main"></div>'),
  'heading-order': page('<h1>A</h1><h2>B</h2><div role="heading" aria-level="4">C</div>'),
  'image-alt': page('<img src="a.png" alt=" ">'),
  'input-image-alt': page('<input type="IMAGE" alt="">'),
  label: page('<label><select><option>Red</option></select></label>'),
  'button-name': page(
    '<button value="Go"><svg aria-hidden="true"><title>Go</title></svg></button>',
  ),
  'link-name': page('<a href="/"><img src="a.png" alt="Home" role="none"></a>'),
  'frame-title': page('<iframe title=" ">Fallback</iframe>'),
  'empty-heading': page('<h1>&nbsp;<span hidden>A</span></h1>'),
  'duplicate-id-aria': page('<label for="a">A</label><input id="a"><p id="a"></p>'),
  'dangling-id': page('<button aria-describedby="top gone">Go</button>'),
}

test.each(RULES.map(({ id }) => id))('%s fails, alone, on a page that breaks it', (rule) => {
  expect(rulesOf(FAILING[rule])).toEqual([rule])
})

test('a finding says where, what and how to fix it', () => {
  expect(checkHtml(page('\r\n\r\n  <img\n src="\x1b[2J.png">'))).toEqual([
    {
      rule: 'image-alt',
      severity: 'critical',
      message: 'The image has no text alternative.',
      line: 3,
      column: 3,
      snippet: '<img src=" [2J.png">',
      wcag: '1.1.1',
      fix: expect.stringContaining('alt=""'),
    },
  ])
})

test.each([
  '<img title="Logo"><img alt><img role="presentation"><svg role="img"><title>A</title></svg>',
  '<input type="hidden"><input type="submit"><input title="Search"><textarea placeholder="A"></textarea>',
  '<label for="a"><img alt="Search"></label><input id="a" type="date">',
  '<label>Go <button></button></label>',
  '<span id="a" hidden><b aria-hidden="true">A</b></span><input aria-labelledby="a">',
  '<span id="a">A</span><a href="/"><img aria-labelledby="a"></a>',
  '<span id="a"></span><button aria-labelledby="a">Go</button>',
  '<button id="a" aria-labelledby="b">A</button><button id="b" aria-labelledby="a">B</button>',
  '<button><svg><title>Close</title></svg></button><div role="nonsense button">Go</div>',
  '<template><img></template><script>"<img>"</script><!-- <img> --><textarea title="A"><img></textarea>',
  '<dialog><img></dialog><details><summary>More</summary><img></details><div inert><img></div>',
  '<div style="color:red;DISPLAY : none !important;display:block"><img></div>',
  '<style>/* } */ @layer a { .b, p.c { display: none } }</style><img class="b"><p class="c"><img>',
  '<button aria-expanded="false" aria-controls="later">Menu</button><p id="x"><p id="x">',
  '<h2>A</h2><h3>B</h3><h1>C</h1><h4 hidden>D</h4><main hidden></main>',
  '<style>nav p { display: flex }</style><p hidden><img>',
  '<map name="unused"><area href="/"></map><iframe role="none"></iframe><a></a>',
  '<meta name="viewport" content="user-scalable=5,maximum-scale=-1">',
])('%s is clean', (content) => {
  expect(rulesOf(page(content))).toEqual([])
})

test.each([
  ['<div style="visibility:hidden"><img style="visibility:visible"></div>', 'image-alt'],
  ['<div hidden style="display:block"><img></div>', 'image-alt'],
  ['<details open><summary>More</summary><img></details>', 'image-alt'],
  [
    '<style>@media print { .a { display: none } } p .a, .a:hover { display: none }</style><img class="a">',
    'image-alt',
  ],
  [
    '<style>.a{display:none} @media (width>1px){.md\\:b{display:block}}</style><img class="a md:b">',
    'image-alt',
  ],
  [
    '<style>.a{display:none} .md\\:b{@media (width>1px){display:block}}</style><img class="a md:b">',
    'image-alt',
  ],
  ['<style>p:not(.a,.b,.c){display:none}</style><img class="b">', 'image-alt'],
  ['<label for="a" hidden>A</label><input id="a">', 'label'],
  ['<label>A <input> <input></label>', 'label'],
  ['<label for="a">A</label><div id="a" role="textbox"></div>', 'label'],
  ['<input type="checkbox" placeholder="A" value="B">', 'label'],
  ['<input type="button"><p>', 'button-name'],
  ['<button><style>a{}</style></button>', 'button-name'],
  ['<h1 role="none" aria-label=""></h1>', 'empty-heading'],
  ['<meta name="viewport" content="user-scalable=0.5">', 'meta-viewport'],
])('%s breaks %s', (content, rule) => {
  expect(rulesOf(page(content))).toEqual([rule])
})

test('the skip link is the first tab stop, and leads to the main landmark', () => {
  const passes = (html) => !rulesOf(html).includes('bypass')
  expect(passes(page().replace('<a', '<a href="/" hidden>A</a><input tabindex="-1"><a'))).toBe(true)
  expect(passes(page('<h1 id="é">A</h1>').replace('#top', '#%C3%A9'))).toBe(true)
  expect(passes(page('<button tabindex="1">A</button>'))).toBe(false)
  expect(passes(page().replace('#top', '#gone'))).toBe(false)
  expect(passes(page().replace('#top">', '#a" id="a">'))).toBe(false)
  expect(passes(page().replace('<a', '<a style="display:none"'))).toBe(false)
})

test('streamed content is checked in place of its fallback', () => {
  const shell = page(
    '<!--$?--><template id="B:0"></template><!--$--><h1></h1><!--/$--><!--/$--><input>',
  )
  const parts =
    '<div hidden id="S:0"><img><template id="P:1"></template></div><div hidden id="S:1"><button></button></div>'
  expect(rulesOf(shell)).toEqual(['empty-heading', 'label'])
  expect(rulesOf(shell + parts)).toEqual(['label', 'image-alt', 'button-name'])
})

test('nesting has no limit', () => {
  const deep = (content) => '<div>'.repeat(20_000) + content + '</div>'.repeat(20_000)
  expect(
    rulesOf(page(`<button>${deep('Go')}</button><div hidden>${deep('<img>')}</div><input>`)),
  ).toEqual(['label'])
})

test('the posture follows the rules', () => {
  expect(Object.values(a11yPosture(page()))).toEqual([true, true, true])
  expect(Object.values(a11yPosture('<a href="#a">Skip</a>'))).toEqual([false, false, false])
})

describe('input', () => {
  const html = page('\n<label for="é">Café</label><input id="é"><img src="ü.png">')
  const utf16 = Buffer.from(html, 'utf16le')
  const marked = Buffer.from(`\uFEFF${html}`, 'utf16le')

  test.each([
    ['text with a mark', `\uFEFF${html}`],
    ['UTF-8', Buffer.from(html)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${html}`)],
    ['UTF-8 with a stray byte', Buffer.concat([Buffer.from(html), Buffer.of(0xe9)])],
    ['UTF-16LE', marked],
    ['UTF-16BE', Buffer.from(marked).swap16()],
    ['UTF-16 with no mark', utf16],
    ['Windows-1252', Buffer.from(html, 'latin1')],
    [
      'a declared charset',
      Buffer.from(
        html
          .replace('<title', '<meta charset=macintosh><title')
          .replaceAll('é', '\x8e')
          .replace('ü', '\x9f'),
        'latin1',
      ),
    ],
  ])('%s gives the same findings', async (_, saved) => {
    expect(await checkA11y({ html: saved })).toEqual(checkHtml(html))
  })

  test.each([
    [{ html: ' \n' }, /is empty/],
    [{ html: 'page.html' }, /not HTML/],
    [{ html: JSON.stringify({ html }) }, /not HTML/],
    [{ html: Buffer.from('\x89PNG\r\n\0\0<a>', 'latin1') }, /not HTML/],
    [{ html: Buffer.alloc(20 * 2 ** 20 + 1, '<p>') }, /larger than 20 MB/],
    [
      {
        html: `<p>${Array.from({ length: 300 }, (_, id) => `<b id=${id}>`).join('')}${'<p>x'.repeat(300)}`,
      },
      /too many tags/,
    ],
    [{}, /either html or url/],
    [{ url: 'localhost:3000' }, /Write it in full/],
  ])('what cannot be checked is refused (%#)', async (options, message) => {
    await expect(checkA11y(options)).rejects.toThrow(message)
  })
})

const ACT = resolve(import.meta.dirname, '../../../../../../shared/act/cases.json')

test('the examples of the ACT rules have their outcomes', async ({ skip }) => {
  skip(!existsSync(ACT), `${ACT} is absent`)
  const cases = JSON.parse(readFileSync(ACT, 'utf8'))
  const wrong = []
  for (const example of cases) {
    const raised = (await checkA11y({ html: example.html })).some(
      ({ rule }) => rule === example.rule,
    )
    if (raised !== (example.outcome === 'failed')) wrong.push(example)
  }
  expect(cases.length).toBeGreaterThan(0)
  expect(wrong).toEqual([])
})
