// The keeper: a supervisor process that runs one embedded PostgreSQL server for as long as any
// client is connected to its socket. The system closes a killed client's connection, so no client
// has to unregister.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer, type Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { dataFolder } from './cluster.ts'
import { claim, type Greeting } from './election.ts'
import { type Server, startServer } from './server.ts'

const [home, kind] = process.argv.slice(2) as [string, string]
const clients = new Set<Socket>()
let leaving = false
let starting: Promise<Server> | undefined

function privateAddress(): string {
  if (process.platform === 'win32') return `\\\\.\\pipe\\autumn-${randomUUID()}`
  // The path of a socket is limited to about a hundred bytes.
  const folder = mkdtempSync(join(tmpdir().length < 70 ? tmpdir() : '/tmp', 'autumn-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'keeper')
}

async function leave(): Promise<void> {
  if (leaving) return
  leaving = true
  await starting?.then((server) => server.stop()).catch(() => {})
  process.exit(0)
}

function start(): Promise<Server> {
  starting = startServer(home, kind === 'durable')
  starting
    .then(async (server) => {
      await server.exited
      await delay(250)
      if (!existsSync(dataFolder(home))) await leave()
      // If the restart fails, exit. The next client then starts a new keeper, which reports the
      // reason.
      else if (!leaving) await start().catch(leave)
    })
    .catch(() => {})
  return starting
}

let greet: (greeting: Greeting) => void
const greeting = new Promise<Greeting>((resolve) => (greet = resolve))

// The last client's connection stays half open until the server has stopped, so it can wait for
// that.
const listener = createServer({ allowHalfOpen: true }, (socket) => {
  socket.on('error', () => {}).resume()
  if (leaving) return
  clients.add(socket)
  void greeting.then((message) => socket.write(`${JSON.stringify(message)}\n`))
  const gone = (): void => {
    if (!clients.delete(socket)) return
    if (clients.size > 0) socket.destroy()
    // The process that started the keeper can disconnect before its end of stdin is seen to close.
    else void starterDone.then(() => void (clients.size === 0 ? leave() : socket.destroy()))
  }
  socket.on('end', gone).on('close', gone)
})

// The process that started the keeper holds stdin open until it has connected, or has died.
const starterDone = new Promise((resolve) => process.stdin.resume().on('close', resolve))
void starterDone.then(() => void (clients.size === 0 && leave()))
process.stdout.on('error', () => {})
for (const name of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(name, () => void leave())

const address = privateAddress()
await once(listener.listen(address), 'listening')
const generation = await claim(home, address)
if (generation === undefined || leaving) process.exit(0)
process.stdout.write('listening\n')
start().then(
  ({ url }) => greet({ url, generation }),
  (error: Error) => greet({ error: error.message }),
)
