import { css } from './css.ts'

export const content: string = css`
  .admin-card {
    min-width: 0;
    background: var(--admin-surface);
    border: 1px solid var(--admin-line);
    border-radius: 0.625rem;
    box-shadow: 0 1px 2px #0000000d;
  }
  section.admin-card > h2,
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
  .admin-body > ul {
    padding-inline-start: 1.25rem;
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
    grid-template-columns: repeat(auto-fill, minmax(min(11.5rem, 100%), 1fr));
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
