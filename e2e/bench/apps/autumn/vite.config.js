import { autumn } from 'autumn-web/vite'

export default { plugins: [autumn()] }
