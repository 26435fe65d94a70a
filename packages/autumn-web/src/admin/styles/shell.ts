import { css } from './css.ts'

export const shell: string = css`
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
  .admin-user .admin-button {
    padding-inline: 0.625rem;
    font-size: 0.8125rem;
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
