import { serverSection } from '../../../core/config/core.ts'
import { ownEnv } from '../../../core/config/dotenv.ts'
import { loadConfig } from '../../../core/config/load.ts'

/**
 * The port of the dev server, and the hosts that Vite must let through beside localhost. A broken
 * configuration must not stop the dev server, which reports it.
 */
export async function devAddress(root: string): Promise<{ port: number; hosts: string[] }> {
  const schema = serverSection.schema.pick({ port: true, public_hosts: true }).loose()
  const sections = [{ ...serverSection, schema }]
  return loadConfig({ root, env: ownEnv(), defaultProfile: 'dev', sections, partial: true }).then(
    ({ values }) => {
      const { port, public_hosts } = schema.parse(values.server)
      // Vite writes a wildcard as a leading dot.
      return { port, hosts: public_hosts.map((host) => host.replace(/^(\*\.)+/, '.')) }
    },
    () => ({
      port: Number(process.env.AUTUMN_SERVER__PORT || process.env.PORT) || 3000,
      hosts: [],
    }),
  )
}
