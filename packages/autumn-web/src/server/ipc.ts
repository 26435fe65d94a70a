/** Either end of the channel between the primary and a worker. */
interface Port {
  send?(message: object, sent: (error: Error | null) => void): unknown
  on(event: 'message', listener: (message: Message) => void): unknown
  once(event: 'disconnect', listener: () => void): unknown
}

interface Message {
  /** Tells these from the messages of the app's own code. */
  autumn?: 'call' | 'result'
  id: number
  method: string
  args: unknown[]
  result?: unknown
}

/** Calls a method at the other end. Resolves to `undefined` if that end has gone. */
export type Call<Remote> = <Name extends keyof Remote & string>(
  method: Name,
  ...args: Remote[Name] extends (...args: infer Args) => unknown ? Args : never
) => Promise<(Remote[Name] extends (...args: never) => infer R ? Awaited<R> : never) | undefined>

/** Offers the methods of `local` to the other end. */
export function connect<Remote>(port: Port, local: object): Call<Remote> {
  const waiting = new Map<number, (result?: never) => void>()
  let last = 0
  function settle(id: number, result?: unknown): void {
    waiting.get(id)?.(result as never)
    waiting.delete(id)
  }
  port.once('disconnect', () => waiting.forEach((_, id) => settle(id)))
  port.on('message', async (message) => {
    if (message?.autumn === 'result') settle(message.id, message.result)
    if (message?.autumn !== 'call') return
    const result: unknown = await Reflect.get(local, message.method)(...message.args)
    port.send!({ autumn: 'result', id: message.id, result }, () => {})
  })
  return (method, ...args) =>
    new Promise((resolve) => {
      const id = ++last
      waiting.set(id, resolve)
      port.send!({ autumn: 'call', id, method, args }, (error) => error && settle(id))
    })
}
