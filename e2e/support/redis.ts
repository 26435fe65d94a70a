import { tmpdir } from 'node:os'
import { freePort, launch, type Process } from './processes.ts'

export interface RedisServer {
  url: string
  port: number
  /** Ends the server. Nothing is kept. */
  stop(): Promise<void>
  /** Starts it again, empty, on the same port; a running one is stopped first. */
  restart(): Promise<void>
  /** Freezes or thaws it: connections stay open, and nothing is answered. */
  freeze(frozen: boolean): void
}

/** Starts a real `redis-server` on a free loopback port. */
export async function startRedis(options: { password?: string } = {}): Promise<RedisServer> {
  const port = await freePort()
  const args = ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--dir', tmpdir()]
  args.push('--dbfilename', `autumn-test-${port}.rdb`)
  if (options.password) args.push('--requirepass', options.password)
  let server: Process | undefined

  async function stop(): Promise<void> {
    await server?.stop('SIGKILL')
    server = undefined
  }
  async function restart(): Promise<void> {
    await stop()
    server = launch('redis-server', args)
    await server.waitFor(/Ready to accept connections/)
  }
  await restart()
  const credentials = options.password ? `:${encodeURIComponent(options.password)}@` : ''
  return {
    url: `redis://${credentials}127.0.0.1:${port}`,
    port,
    stop,
    restart,
    freeze: (frozen) => void server?.child.kill(frozen ? 'SIGSTOP' : 'SIGCONT'),
  }
}
