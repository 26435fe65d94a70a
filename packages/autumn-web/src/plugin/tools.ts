// What a plugin adds at build time, on the command line and in tests. None of it is in an app's build.
import type { PluginOption } from 'vite'
import type { App, Role } from '../core/app/app.ts'
import type { TestKitPart } from './test-kit.ts'

type Lazy<T> = () => Promise<{ default: T }>

/** The default export of the file that a package names as `autumn.tools` in its `package.json`. */
export interface Tools {
  /** A folder of the app's whose modules the plugin gets from `app.discovered(path)`. */
  folder?: {
    /** From the app's root, such as `app/reports`. */
    path: string
    /** A module to import whenever the folder exists, such as one that calls `activate()`. */
    entry?: string
    /** With false, the folder's own modules are not imported. */
    load?: boolean
  }
  /** Vite plugins for each environment. Hooks of the whole server, such as `config`, are not called. */
  vite?(): PluginOption | Promise<PluginOption>
  /** Whether a change of this file, given from the app's root, must restart the app in development. */
  watches?(file: string): boolean
  /** Writes generated types. It runs when the dev server starts, after such a change, and in `autumn routes`. */
  writeTypes?(root: string): unknown
  /** Subcommands of `autumn`, by name. */
  commands?: Record<string, Lazy<Command>>
  testKit?: Lazy<TestKitPart>
}

export type Argument = { description?: string } & (
  | { type: 'positional'; required?: boolean }
  | { type: 'string'; default?: string; alias?: string }
  | { type: 'boolean'; default?: boolean; alias?: string; negativeDescription?: string }
)

type ValueOf<Definition> = Definition extends { type: 'boolean' }
  ? boolean | (Definition extends { default: boolean } ? never : undefined)
  : Definition extends { default: string } | { type: 'positional'; required?: true }
    ? string
    : string | undefined

export interface OpenOptions {
  /** Default: `command`. Only a `worker` runs jobs and schedules. */
  role?: Extract<Role, 'command' | 'worker'>
}

export interface OpenedApp {
  /** Configured and set up, but not started. Call `app.start()` if the command needs its start hooks. */
  app: App
  /** Imports a module as the app's server code would. Absent when the app runs from its build. */
  import?<T>(id: string): Promise<T>
  /**
   * Starts the app, and keeps the process running until a signal stops it. With a port it serves the
   * probes there, and resolves to the port in use.
   */
  runInBackground(port?: number): Promise<number | undefined>
}

export interface CommandContext<Args = Record<string, Argument>> {
  /** By name. `_` holds all positional arguments. */
  args: { [Name in keyof Args]: ValueOf<Args[Name]> } & { _: string[] }
  rawArgs: string[]
  /** Opens the app in the current folder, under `--profile`. It is closed when the command ends. */
  openApp(options?: OpenOptions): Promise<OpenedApp>
}

export interface Command<Args = any> {
  description: string
  args?: Args
  run?(context: CommandContext<Args>): unknown
  /** Its subcommands, by name. */
  commands?: Record<string, Command>
  /** The subcommand that runs when none is named. */
  default?: string
  /** With false, it has no `--profile`. */
  opensApp?: boolean
  /** It refuses unknown options itself, from `rawArgs`. */
  checksArguments?: boolean
}

/** Gives `run` the types of `args`. A thrown `SetupError` is printed without a stack. */
export function defineCommand<const Args extends Record<string, Argument> = {}>(
  command: Command<Args>,
): Command {
  return command
}
