// What is listed here is promised to every later release. Lines may be added, never removed.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { read, ROOT } from './manual.ts'

const PACKAGE = 'packages/autumn-web'

function namesIn(declarations: string) {
  const code = declarations.replaceAll(/\/\*.*?\*\//gs, '')
  expect(code).not.toContain('export *')
  const listed = [...code.matchAll(/^export (?:type )?\{(.*?)\}/gms)].flatMap(([, list]) =>
    list!.split(','),
  )
  const declared = [...code.matchAll(/^export (?:declare )?\w+ (\w+)/gm)].map(([, name]) => name!)
  return [...new Set([...listed, ...declared].map((name) => name.trim().split(' ').at(-1)))]
    .filter(Boolean)
    .toSorted()
}

test('the public names', async () => {
  const { exports } = JSON.parse(read(`${PACKAGE}/package.json`))
  const lines = Object.entries<any>(exports).flatMap(([path, { types }]) =>
    // Prisma's runtime is exported for the generated client alone.
    types && !path.includes('/runtime/')
      ? namesIn(read(join(PACKAGE, types))).map((name) => `autumn-web${path.slice(1)} ${name}`)
      : [],
  )
  const { createApp } = await import('autumn-web')
  for (
    let type = Object.getPrototypeOf(createApp());
    type !== Object.prototype;
    type = Object.getPrototypeOf(type)
  ) {
    lines.push(
      ...Object.getOwnPropertyNames(type)
        .slice(1)
        .map((name) => `createApp() ${name}`),
    )
  }
  await expect(`${lines.toSorted().join('\n')}\n`).toMatchFileSnapshot('surface.txt')
})

const resolved = async (value: any) => (typeof value === 'function' ? value() : value)

async function describe(command: any, path: string): Promise<string> {
  const children = Object.entries((await resolved(command.subCommands)) ?? {})
  const args = Object.entries<any>((await resolved(command.args)) ?? {}).map(([name, arg]) => {
    const flag =
      arg.type === 'positional'
        ? `<${name}>`
        : arg.type === 'boolean'
          ? `--${arg.default ? 'no-' : ''}${name}`
          : `--${name} <value>`
    return `- \`${flag}\`: ${arg.negativeDescription ?? arg.description}\n`
  })
  const own = `\n## ${path}\n\n${(await resolved(command.meta)).description}\n${args.length > 0 ? '\n' : ''}${args.join('')}`
  const below = await Promise.all(
    children.map(async ([name, child]) => describe(await resolved(child), `${path} ${name}`)),
  )
  return (children.length > 0 && args.length === 0 ? '' : own) + below.join('')
}

test('the commands and their flags, as the manual lists them', async () => {
  const { rootCommand } = await import('../../packages/autumn-web/dist/tools/cli/commands.js')
  const { builtInTools } = await import('../../packages/autumn-web/dist/tools/plugin-tools.js')
  const commands = rootCommand(await builtInTools())
  const intro = '# Commands\n\nRun them in an app as `npx autumn …`. Each takes `--help`.\n'
  await expect(intro + (await describe(commands, 'autumn'))).toMatchFileSnapshot(
    join(ROOT, 'docs/cli.md'),
  )
})
