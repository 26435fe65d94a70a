// In a layer of its own, so that any rule in an app's stylesheet wins over it.
const css = String.raw

const THEME = css`
  :root {
    color-scheme: light dark;
    --admin-page: light-dark(#f6f5f4, #141211);
    --admin-surface: light-dark(#fff, #1e1b1a);
    --admin-raised: light-dark(#f5f4f3, #2a2624);
    --admin-line: light-dark(#e4e1de, #3a3532);
    --admin-text: light-dark(#1c1917, #f5f5f4);
    --admin-link: light-dark(#b43c0b, #fdba74);
    --admin-tint: light-dark(#ffedd5, #42240f);
    --admin-danger: light-dark(#b91c1c, #fca5a5);
    --autumn-accent: light-dark(#c2410c, #fb923c);
    --autumn-on-accent: light-dark(#fff, #1c1917);
    --autumn-muted: light-dark(#5f5953, #b8b2ad);
    --autumn-border: light-dark(#8f8882, #7d756f);
    --autumn-focus: light-dark(#1d4ed8, #93c5fd);
    --autumn-success: light-dark(#166534, #86efac);
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  body {
    margin: 0;
    font:
      0.9375rem/1.5 system-ui,
      sans-serif;
    color: var(--admin-text);
    background: var(--admin-page);
  }
  h1 {
    margin: 0;
    font-size: 1.625rem;
    line-height: 1.25;
    letter-spacing: -0.015em;
    overflow-wrap: anywhere;
  }
  h2 {
    margin: 0;
    font-size: 1rem;
  }
  a {
    color: var(--admin-link);
    text-underline-offset: 0.2em;
  }
  pre {
    margin: 0;
    font:
      0.8125rem/1.5 ui-monospace,
      monospace;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  summary {
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--autumn-focus);
    outline-offset: 2px;
  }
  main:focus-visible {
    outline: 0;
  }
  .admin-muted {
    color: var(--autumn-muted);
  }
  .admin-icon {
    flex: none;
    width: 1rem;
    height: 1rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`

const SHELL = css`
  .admin-side {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
    padding: 0.5rem 1rem;
    background: var(--admin-surface);
    border-bottom: 1px solid var(--admin-line);
  }
  .admin-brand {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    min-width: 0;
    font-size: 1.0625rem;
    font-weight: 700;
    color: inherit;
    text-decoration: none;
    overflow-wrap: anywhere;
  }
  .admin-brand .admin-icon {
    width: 1.75rem;
    height: 1.75rem;
    padding: 0.3125rem;
    border-radius: 0.5rem;
    color: var(--autumn-on-accent);
    background: var(--autumn-accent);
  }
  .admin-menu {
    inset: 0 0 0 auto;
    width: min(17rem, 85vw);
    height: 100%;
    margin: 0;
    padding: 1rem;
    flex-direction: column;
    gap: 1rem;
    color: inherit;
    background: var(--admin-surface);
    border: 0;
  }
  .admin-menu:popover-open {
    display: flex;
  }
  .admin-menu::backdrop {
    background: #0008;
  }
  .admin-menu nav {
    flex: 1;
  }
  .admin-menu ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .admin-menu ul + ul {
    margin-top: 0.625rem;
    padding-top: 0.625rem;
    border-top: 1px solid var(--admin-line);
  }
  .admin-menu li a {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    padding: 0.4375rem 0.625rem;
    border-radius: 0.375rem;
    color: inherit;
    text-decoration: none;
  }
  .admin-menu li a:hover {
    background: var(--admin-raised);
  }
  .admin-menu li a[aria-current] {
    font-weight: 600;
    color: light-dark(#9a3412, #fdba74);
    background: var(--admin-tint);
  }
  .admin-user {
    display: grid;
    gap: 0.5rem;
    padding: 0.75rem 0.625rem 0;
    border-top: 1px solid var(--admin-line);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
  .admin-main {
    min-width: 0;
    max-width: 90rem;
    padding: 1.25rem 1rem 3rem;
  }
  @media (min-width: 56rem) {
    body {
      display: grid;
      grid-template-columns: 15rem minmax(0, 1fr);
    }
    .admin-side {
      position: sticky;
      top: 0;
      height: 100vh;
      flex-direction: column;
      align-items: stretch;
      padding: 1.25rem 0.5rem 0.75rem;
      border-bottom: 0;
      border-inline-end: 1px solid var(--admin-line);
    }
    .admin-brand {
      padding: 0 0.625rem;
    }
    .admin-side .admin-toggle {
      display: none;
    }
    .admin-menu {
      display: flex;
      position: static;
      flex: 1;
      width: auto;
      min-height: 0;
      padding: 0.25rem;
    }
    .admin-main {
      padding: 1.75rem 2.25rem 4rem;
    }
  }
  .admin-head {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    justify-content: space-between;
    gap: 0.75rem 1.5rem;
    margin-bottom: 1.25rem;
  }
  .admin-head p {
    margin: 0.125rem 0 0;
  }
  .admin-crumbs {
    display: flex;
    flex-wrap: wrap;
    margin: 0 0 0.25rem;
    padding: 0;
    list-style: none;
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
  .admin-crumbs li::after {
    content: '/' / '';
    margin: 0 0.5rem;
    color: var(--autumn-muted);
  }
  .admin-crumbs a {
    display: inline-block;
    min-height: 1.5rem;
    color: var(--autumn-muted);
  }
  .admin-row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }
  .admin-nowrap {
    flex-wrap: nowrap;
  }
  .admin-stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.25rem;
    align-content: start;
  }
  .admin-narrow {
    max-width: 46rem;
  }
  .admin-split {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.25rem;
    align-items: start;
  }
  @media (min-width: 75rem) {
    .admin-split:has(> * + *) {
      grid-template-columns: minmax(0, 1fr) 22rem;
    }
  }
  .autumn-announcement {
    margin: 0 0 1.25rem;
    background: var(--admin-surface);
    outline: 0;
    overflow-wrap: anywhere;
  }
`

const PARTS = css`
  .admin-card {
    min-width: 0;
    background: var(--admin-surface);
    border: 1px solid var(--admin-line);
    border-radius: 0.625rem;
    box-shadow: 0 1px 2px #0000000d;
  }
  .admin-card > h2,
  .admin-bar {
    padding: 0.75rem 1rem;
  }
  .admin-card * + :is(.admin-bar, .admin-rows, .admin-empty, .admin-items, .admin-body) {
    border-top: 1px solid var(--admin-line);
  }
  .admin-body {
    padding: 1.25rem 1rem;
  }
  .admin-body > :is(p, ul) {
    margin: 0 0 1rem;
    overflow-wrap: anywhere;
  }
  .admin-body > h2 {
    margin-bottom: 0.375rem;
  }
  .admin-bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.75rem;
  }
  .admin-button,
  .autumn-button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.375rem;
    min-height: 2.25rem;
    padding: 0.25rem 0.875rem;
    font: inherit;
    font-size: 0.875rem;
    font-weight: 600;
    text-decoration: none;
    cursor: pointer;
    border-radius: 0.375rem;
  }
  .admin-button {
    color: var(--admin-text);
    background: var(--admin-surface);
    border: 1px solid light-dark(#cfcac5, #57504b);
  }
  .admin-button:hover {
    background: var(--admin-raised);
  }
  .admin-button.admin-primary,
  .admin-button[aria-current] {
    color: var(--autumn-on-accent);
    background: var(--autumn-accent);
    border-color: transparent;
  }
  .admin-button.admin-danger {
    color: var(--admin-danger);
  }
  .autumn-button.admin-danger {
    background: var(--admin-danger);
  }
  .autumn-button:hover,
  .admin-primary:hover {
    filter: brightness(0.92);
  }
  .autumn-input {
    min-width: 0;
    min-height: 2.25rem;
    padding: 0.3125rem 0.625rem;
    color: inherit;
    background: var(--admin-surface);
  }
  .autumn-input::placeholder {
    color: var(--autumn-muted);
  }
  .autumn-label,
  .autumn-hint,
  .autumn-error {
    font-size: 0.875rem;
  }
  .autumn-field {
    grid-template-columns: minmax(0, 1fr);
    margin-bottom: 1.25rem;
  }
  .autumn-choice input {
    width: 1.25rem;
    height: 1.25rem;
  }
  .autumn-error-summary {
    margin-bottom: 1.25rem;
  }
  textarea.admin-code {
    font:
      0.8125rem/1.5 ui-monospace,
      monospace;
  }
  textarea.autumn-input {
    field-sizing: content;
    min-height: 7rem;
    max-height: 70vh;
    resize: vertical;
  }
  .admin-short {
    max-width: 20rem;
  }
  .admin-find {
    display: flex;
    gap: 0.5rem;
    margin: -0.75rem 0 1.25rem;
  }
  .admin-fixed {
    margin: 0 0 1.25rem;
  }
  .admin-fixed dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .admin-badge {
    display: inline-block;
    padding: 0.0625rem 0.5rem;
    font-size: 0.8125rem;
    font-weight: 600;
    white-space: nowrap;
    background: light-dark(#eeecea, #37322f);
    border-radius: 1rem;
  }
  .admin-good {
    color: var(--autumn-success);
    background: light-dark(#dcfce7, #14331f);
  }
  .admin-bad {
    color: light-dark(#991b1b, #fca5a5);
    background: light-dark(#fee2e2, #451a1a);
  }
  .admin-empty {
    display: grid;
    justify-items: center;
    gap: 0.5rem;
    padding: 3rem 1rem;
    text-align: center;
  }
  .admin-empty p {
    margin: 0 0 0.25rem;
    color: var(--autumn-muted);
  }
  .admin-empty > .admin-icon {
    width: 2.75rem;
    height: 2.75rem;
    padding: 0.6875rem;
    color: var(--admin-link);
    background: var(--admin-tint);
    border-radius: 50%;
  }
  .admin-tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(13rem, 100%), 1fr));
    gap: 1rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .admin-tiles li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 0.25rem 0.5rem;
    padding: 1rem;
  }
  .admin-tiles h2 {
    grid-column: 1 / -1;
  }
  .admin-tiles h2 a,
  .admin-table tbody th a {
    color: inherit;
    text-decoration: none;
  }
  .admin-tiles h2 a:hover,
  .admin-table tbody th a:hover {
    color: var(--admin-link);
    text-decoration: underline;
  }
  .admin-figure {
    margin: 0;
    font-size: 1.5rem;
    font-weight: 700;
  }
  .admin-figure small {
    display: block;
    font-size: 0.8125rem;
    font-weight: 400;
  }
  .admin-items {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .admin-items > li {
    padding: 0.625rem 1rem;
    overflow-wrap: anywhere;
  }
  .admin-items > li + li,
  .admin-facts > div + div {
    border-top: 1px solid var(--admin-line);
  }
  .admin-items :is(p, ul) {
    margin: 0;
  }
  .admin-items :is(small, ul) {
    font-size: 0.8125rem;
  }
  .admin-items ul {
    margin-top: 0.25rem;
    padding-inline-start: 1rem;
  }
  .admin-facts {
    margin: 0;
  }
  .admin-facts > div {
    display: grid;
    gap: 0.125rem 1.5rem;
    padding: 0.75rem 1rem;
  }
  .admin-facts dt {
    color: var(--autumn-muted);
  }
  .admin-facts dd {
    min-width: 0;
    margin: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  @media (min-width: 40rem) {
    .admin-facts > div {
      grid-template-columns: 11rem minmax(0, 1fr);
    }
    .admin-body {
      padding: 1.5rem;
    }
  }
`

const LIST = css`
  .admin-tools {
    display: grid;
    gap: 0.5rem;
    padding: 0.75rem 1rem;
  }
  .admin-search {
    display: flex;
    gap: 0.5rem;
    max-width: 30rem;
  }
  .admin-tools summary {
    width: fit-content;
    padding: 0.125rem 0;
    font-size: 0.875rem;
    font-weight: 600;
  }
  .admin-filters {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(11rem, 100%), 1fr));
    align-items: end;
    gap: 0.75rem;
    margin: 0.5rem 0 0.75rem;
  }
  .admin-filters .autumn-field {
    margin: 0;
  }
  .admin-scroll {
    position: relative;
    overflow-x: auto;
    outline-offset: -2px;
  }
  .admin-table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  .admin-table :is(th, td) {
    max-width: 22rem;
    padding: 0.5625rem 1rem;
    text-align: start;
    white-space: nowrap;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .admin-table thead th {
    font-size: 0.8125rem;
    color: var(--autumn-muted);
    background: var(--admin-raised);
  }
  .admin-table thead a {
    display: inline-flex;
    align-items: center;
    gap: 0.25rem;
    min-height: 1.5rem;
    color: inherit;
    text-decoration: none;
  }
  .admin-table thead :is(a:hover, [aria-sort]) {
    color: var(--admin-text);
  }
  .admin-table tbody th {
    font-weight: 600;
  }
  .admin-table tbody tr {
    border-top: 1px solid var(--admin-line);
  }
  .admin-table tbody tr:hover {
    background: var(--admin-raised);
  }
  .admin-table tbody tr:has(:checked) {
    background: light-dark(#fff7ed, #2f1f13);
  }
  .admin-table .admin-number {
    text-align: end;
  }
  .admin-table .admin-wrap {
    min-width: 14rem;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .admin-table .admin-tick {
    width: 1px;
    padding-inline-end: 0;
    overflow: visible;
  }
  .admin-tick input {
    display: block;
    width: 1.125rem;
    height: 1.125rem;
    margin: 0;
    accent-color: var(--autumn-accent);
  }
  .admin-bar select {
    width: auto;
    max-width: 100%;
    font-size: 0.875rem;
  }
  .admin-bar > * {
    min-width: 0;
  }
`

export const STYLES: string = `@layer theme,base,components,utilities,admin;@layer admin{${[
  THEME,
  SHELL,
  PARTS,
  LIST,
]
  .join('')
  .replaceAll(/\s+/g, ' ')
  .replaceAll(/ ?([{};]) ?/g, '$1')}}`
