// What other features build on.
export { a11yPosture } from './posture.ts'
