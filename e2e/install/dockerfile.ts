// Carries out a Dockerfile with no container: each stage is a folder, which stands for its /app.
import {
  cpSync,
  globSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { basename, delimiter, join, matchesGlob, relative } from 'node:path'
import type { Env } from '../support/processes.ts'
import type { Outside } from './outside.ts'

export interface Image {
  folder: string
  env: Env
  user?: string
  command?: string[]
}

const linesOf = (file: string) =>
  readFileSync(file, 'utf8')
    .replaceAll('\\\n', '')
    .split('\n')
    .filter((line) => /^[^#\s]/.test(line))

/** Installed packages are never edited, so links to their files are as good as a copy. */
function copyFolder(
  from: string,
  to: string,
  wanted: (path: string) => boolean = () => true,
): void {
  mkdirSync(to, { recursive: true })
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)]
    if (!wanted(source)) continue
    if (entry.isDirectory()) copyFolder(source, target, wanted)
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target)
    else if (/\/node_modules\/.+\//.test(source)) linkSync(source, target)
    else cpSync(source, target)
  }
}

function copy(from: string, sources: string[], to: string, ignored: string[]): void {
  const filter = (path: string) => !ignored.some((glob) => matchesGlob(relative(from, path), glob))
  for (const source of sources) {
    const found = source.includes('*') ? globSync(source, { cwd: from }) : [source]
    for (const path of found.map((name) => join(from, name))) {
      if (statSync(path).isDirectory()) copyFolder(path, to, filter)
      else cpSync(path, join(to, basename(path)))
    }
  }
}

export async function buildImage(outside: Outside, context: string): Promise<Image> {
  const home = `${context}-stages`
  // The base image's Node, where a user other than root can run it.
  cpSync(process.execPath, join(home, 'bin/node'))
  const base = { PATH: join(home, 'bin') + delimiter + outside.env.PATH }
  const ignored = linesOf(join(context, '.dockerignore'))
  const stages = new Map<string, Image>()
  let stage!: Image
  for (const line of linesOf(join(context, 'Dockerfile'))) {
    const [instruction, ...words] = line.split(/\s+/)
    const rest = line.slice(instruction.length + 1)
    if (instruction === 'FROM') {
      const [parent, , name = 'final'] = words
      if (!stages.has(parent) && !parent.startsWith('node:24')) throw new Error(`Unknown: ${line}`)
      stages.set(name, (stage = { folder: join(home, name), env: { ...base } }))
      mkdirSync(stage.folder)
      if (stages.has(parent)) copyFolder(stages.get(parent)!.folder, stage.folder)
    } else if (instruction === 'COPY') {
      const other = /^--from=(.*)/.exec(words[0]) && stages.get(words.shift()!.slice(7))
      const to = join(stage.folder, words.pop()!)
      const sources = words.map((word) => word.replace(/^\/app\//, ''))
      copy(other ? other.folder : context, sources, to, other ? [] : ignored)
    } else if (instruction === 'ENV') {
      for (const [name, value] of words.map((word) => word.split('=')))
        stage.env[name] = value.replace('/app', stage.folder).replace('$PATH', stage.env.PATH!)
    } else if (instruction === 'RUN') await outside.sh(rest, stage.folder, { env: stage.env })
    else if (instruction === 'USER') stage.user = rest
    else if (instruction === 'CMD') stage.command = JSON.parse(rest)
    else if (line !== 'WORKDIR /app' && instruction !== 'EXPOSE')
      throw new Error(`Unknown: ${line}`)
  }
  return stage
}
