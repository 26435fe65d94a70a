import { css } from './css.ts'

export const theme: string = css`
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
