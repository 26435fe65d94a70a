export const STYLES = `
:root { color-scheme: light dark; --line: light-dark(#d6d3d1, #44403c); --soft: light-dark(#57534e, #c4bfbb) }
* { box-sizing: border-box }
body { margin: 0; min-height: 100vh; display: grid; grid-template: auto 1fr / minmax(0, 1fr);
  font: 1rem/1.5 system-ui, sans-serif; color: light-dark(#1c1917, #f5f5f4); background: light-dark(#fff, #1c1917) }
@media (min-width: 48rem) { body { grid-template: 1fr / 18rem minmax(0, 1fr) } }
nav { padding: 0 1rem 1rem; background: light-dark(#f5f5f4, #292524) }
nav p { margin: 0; color: var(--soft); font-size: .875rem }
nav ul { margin: 0; padding: 0; list-style: none }
nav a { display: block; padding: .4rem .6rem; border-radius: .375rem; color: inherit; text-decoration: none; overflow-wrap: anywhere }
nav a:hover { text-decoration: underline }
nav a[aria-current] { color: #fff; background: #c2410c }
main { padding: 1.25rem 1.5rem }
h1 { margin: 0 0 .75rem; font-size: 1.5rem; overflow-wrap: anywhere }
h2 { margin: 1.5rem 0 .5rem; color: var(--soft); font-size: .8rem; letter-spacing: .05em; text-transform: uppercase }
dl div { display: flex }
dt { flex: 0 0 5.5rem; color: var(--soft) }
dd { margin: 0; overflow-wrap: anywhere }
iframe, pre { width: 100%; margin: 0; border: 1px solid var(--line); border-radius: .5rem }
iframe { height: 55vh; color-scheme: light; background: #fff }
pre { padding: 1rem; font-size: .875rem; white-space: pre-wrap; overflow-wrap: anywhere }
`
