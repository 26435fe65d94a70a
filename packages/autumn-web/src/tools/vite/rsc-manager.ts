import { getPluginApi, type RscPluginManager } from '@vitejs/plugin-rsc'
import type { ResolvedConfig } from 'vite'

/** What plugin-rsc has learnt of the client and server modules. */
export function managerOf(environment: { getTopLevelConfig(): ResolvedConfig }): RscPluginManager {
  return getPluginApi(environment.getTopLevelConfig())!.manager
}
