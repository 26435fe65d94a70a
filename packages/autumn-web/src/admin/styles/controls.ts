import { css } from './css.ts'

export const controls: string = css`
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
`
