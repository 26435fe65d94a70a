import type { ComponentProps, ReactNode } from 'react'
import { withBase } from '../../core/http/base.ts'
import { LIVE_REGION_ID } from '../../core/http/protocol.ts'
import type { Href } from '../router/href.ts'
import { basicStyles, classes } from './styles.tsx'

/** The first element of `<body>`. It shows only while it has focus. */
export function SkipLink({
  href = '#main-content',
  children = 'Skip to main content',
  className,
  ...props
}: ComponentProps<'a'>): ReactNode {
  return (
    <a {...props} href={href} className={classes('skip-link', className)}>
      {basicStyles}
      {children}
    </a>
  )
}

/** Text for screen readers alone. */
export function VisuallyHidden({
  children,
  className,
  ...props
}: ComponentProps<'span'>): ReactNode {
  return (
    <span {...props} className={classes('autumn-visually-hidden', className)}>
      {basicStyles}
      {children}
    </span>
  )
}

export interface LinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  href: Href
}

/** An `<a>` whose path is type-checked, and prefixed with Vite's `base`. */
export function Link({ href, children, ...props }: LinkProps): ReactNode {
  return (
    <a {...props} href={withBase(href)}>
      {children}
    </a>
  )
}

/** Where `announce()` and page changes are read out. Put one in the root layout's `<main>`. */
export function LiveRegion(): ReactNode {
  return (
    <>
      {basicStyles}
      <div
        id={LIVE_REGION_ID}
        role="status"
        aria-live="polite"
        aria-atomic="true"
        className="autumn-visually-hidden"
        suppressHydrationWarning
      />
    </>
  )
}
