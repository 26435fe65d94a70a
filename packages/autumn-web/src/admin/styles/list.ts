import { css } from './css.ts'

export const list: string = css`
  .admin-tools {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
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
    min-width: 11rem;
    white-space: normal;
    overflow-wrap: anywhere;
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
