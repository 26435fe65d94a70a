import type { ReactNode } from 'react'

// In Tailwind's `components` layer: above its reset, below its utilities and any unlayered rule.
const sheet = (name: string, css: string): ReactNode => (
  <style href={`autumn-${name}`} precedence="autumn">
    {`@layer theme,base,components,utilities;@layer components{${css.replaceAll(/\n\s*/g, '')}}`}
  </style>
)

export const basicStyles: ReactNode = /* @__PURE__ */ sheet(
  'basics',
  `.autumn-visually-hidden,.skip-link:not(:focus){position:absolute;width:1px;height:1px;
    overflow:hidden;clip-path:inset(50%);white-space:nowrap}
  .skip-link:focus{position:absolute;top:.5rem;left:.5rem;z-index:100;padding:.5rem 1rem;
    background:Canvas;color:CanvasText;outline:2px solid}
  .autumn-announcement{margin:1rem 0;padding:.75rem 1rem;border:1px solid;border-radius:.375rem;
    border-inline-start-width:.375rem;border-color:var(--autumn-success,light-dark(#15803d,#4ade80))}`,
)

export const formStyles: ReactNode = /* @__PURE__ */ sheet(
  'forms',
  `.autumn-field{display:grid;gap:.25rem;min-width:0;margin:0 0 1rem;padding:0;border:0}
  .autumn-label{padding:0;font-weight:600}
  .autumn-hint,.autumn-error{margin:0}
  .autumn-hint{color:var(--autumn-muted,light-dark(#52525b,#d4d4d8))}
  .autumn-error,.autumn-error-summary a{color:var(--autumn-error,light-dark(#b91c1c,#fca5a5));font-weight:600}
  .autumn-input{box-sizing:border-box;width:100%;padding:.5rem .75rem;font:inherit;
    background:Field;color:FieldText;border:1px solid var(--autumn-border,light-dark(#71717a,#a1a1aa));
    border-radius:.375rem}
  .autumn-input[aria-invalid=true],.autumn-error-summary{
    border:2px solid var(--autumn-error,light-dark(#b91c1c,#fca5a5))}
  .autumn-choice{display:flex;gap:.5rem;align-items:center}
  .autumn-choice input{flex:none;width:1.5rem;height:1.5rem;margin:0;accent-color:var(--autumn-accent,#c2410c)}
  .autumn-error-summary{margin:0 0 1rem;padding:1rem;border-radius:.375rem}
  .autumn-error-summary :is(h2,p,ul){margin:0;font-size:1em}
  .autumn-error-summary h2{font-weight:700}
  .autumn-error-summary li{margin-top:.25rem}
  .autumn-error-summary a{text-decoration:underline}
  .autumn-button{padding:.5rem 1rem;font:inherit;font-weight:600;cursor:pointer;
    color:var(--autumn-on-accent,#fff);background:var(--autumn-accent,#c2410c);
    border:1px solid transparent;border-radius:.375rem}
  .autumn-button[aria-disabled=true]{cursor:progress;filter:grayscale(1)}
  :is(.autumn-input,.autumn-button,.autumn-choice input):focus-visible,.autumn-error-summary:focus{
    outline:2px solid var(--autumn-focus,light-dark(#1d4ed8,#93c5fd));outline-offset:2px}`,
)

export const classes = (own: string, added: string | undefined): string =>
  added ? `${own} ${added}` : own
