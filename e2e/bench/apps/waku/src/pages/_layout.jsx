import { Shell } from '../../workload/pages.jsx'

export default function Layout({ children }) {
  return <Shell>{children}</Shell>
}

export const getConfig = () => ({ render: 'dynamic' })
