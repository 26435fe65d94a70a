import type { LayoutProps } from 'autumn-web'
import './auth.css'

export default function AuthLayout({ children }: LayoutProps) {
  return <div className="auth">{children}</div>
}
