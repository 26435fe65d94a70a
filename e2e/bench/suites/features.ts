import { join } from 'node:path'
import { mustRun } from '../contenders.ts'

/** Each has a process of its own, since it measures boot time or memory. */
export default async function features(): Promise<void> {
  for (const name of ['checker', 'test-kit', 'storage', 'bodies', 'admin']) {
    console.log(
      `\n${await mustRun(process.execPath, [`${name}.ts`], join(import.meta.dirname, '..'))}`,
    )
  }
}
