import { serverSection } from '../../../core/config/core.ts'
import { ownEnv } from '../../../core/config/dotenv.ts'
import { loadConfig } from '../../../core/config/load.ts'

/** `server.port`. A broken configuration must not stop the dev server, which reports it. */
export async function devPort(root: string): Promise<number> {
  const sections = [{ ...serverSection, schema: serverSection.schema.pick({ port: true }).loose() }]
  const request = { root, env: ownEnv(), defaultProfile: 'dev', sections, partial: true }
  return loadConfig(request).then(
    ({ values }) => values.server!.port as number,
    () => Number(process.env.AUTUMN_SERVER__PORT || process.env.PORT) || 3000,
  )
}
