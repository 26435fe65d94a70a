import { type ESTree, parseSync, Visitor } from 'vite'
import { SetupError } from '../../../core/config/setup-error.ts'
import type { Plan } from './plan.ts'
import { splice } from './source-text.ts'

const EMPTY_APP = `import { createApp } from 'autumn-web'

export default createApp()
`

/** Blind to white space, trailing commas and the kind of quotes. */
const essence = (code: string): string =>
  code
    .replace(/\s+/g, '')
    .replaceAll('"', "'")
    .replace(/,(?=[)\]}])/g, '')
const withoutExtension = (path: string): string => path.replace(/^(\..*)\.[jt]sx?$/, '$1')

/** Makes small, idempotent changes to a module of the user's, in its own style. */
export class ModuleEditor {
  readonly path: string
  text: string

  constructor(path: string, text: string) {
    this.path = path
    this.text = text
  }

  #parse(): ESTree.Program {
    const { program, errors } = parseSync(this.path, this.text)
    if (errors.length === 0) return program
    throw new SetupError(`${this.path} has a syntax error: ${errors[0]!.message}. Fix it first.`)
  }

  #withoutComments(): string {
    const { comments } = parseSync(this.path, this.text)
    return comments.reduceRight((text, { start, end }) => splice(text, start, end, ''), this.text)
  }

  #imports(): ESTree.ImportDeclaration[] {
    return this.#parse().body.filter((node) => node.type === 'ImportDeclaration')
  }

  #quoted(code: string): string {
    const double = this.#imports()[0]?.source.raw?.startsWith('"')
    return double && !code.includes('"') ? code.replaceAll("'", '"') : code
  }

  #insert(at: number, code: string): void {
    this.text = splice(this.text, at, at, code)
  }

  /** The position after the comment that ends the line at `at`, if there is one. */
  #afterComment(at: number): number {
    return at + (/^[ \t]*\/\/.*/.exec(this.text.slice(at))?.[0].length ?? 0)
  }

  /** The calls of `start().a().b()`, outermost first. */
  #chain(start: string): ESTree.CallExpression[] {
    const local =
      this.#imports()
        .flatMap((node) => node.specifiers)
        .find((one) => 'imported' in one && 'name' in one.imported && one.imported.name === start)
        ?.local.name ?? start
    let found: ESTree.CallExpression[] = []
    new Visitor({
      CallExpression(node) {
        const calls = [node]
        let { callee } = node
        while (callee.type === 'MemberExpression' && callee.object.type === 'CallExpression') {
          calls.push(callee.object)
          callee = callee.object.callee
        }
        if (found.length === 0 && callee.type === 'Identifier' && callee.name === local)
          found = calls
      },
    }).visit(this.#parse())
    return found
  }

  /** Adds `import { name } from`, or with `'default'`, `import name from`. */
  import(name: string, from: string, kind: 'named' | 'default' = 'named'): void {
    const imports = this.#imports()
    const same = imports.filter(
      (node) => withoutExtension(node.source.value) === withoutExtension(from),
    )
    const binds = (node: ESTree.ImportDeclaration): boolean =>
      node.specifiers.some(({ local }) => local.name === name)
    if (same.some(binds)) return
    const rival = imports.find(binds)
    if (rival) {
      throw new SetupError(
        `${this.path} already imports ${name} from ${rival.source.value}. Rename that import first.`,
      )
    }
    const sibling = same.find((node) => node.importKind !== 'type')?.specifiers.at(-1)
    if (kind === 'named' && sibling?.type === 'ImportSpecifier') {
      const gap = /\n[ \t]*$/.exec(this.text.slice(0, sibling.start))?.[0] ?? ' '
      return this.#insert(sibling.start, `${name},${gap}`)
    }
    const binding = kind === 'named' ? `{ ${name} }` : name
    const semicolon = this.text[(imports.at(-1)?.end ?? 0) - 1] === ';' ? ';' : ''
    const line = this.#quoted(`import ${binding} from '${from}'${semicolon}`)
    // Packages go before the app's own files.
    const packages = imports.filter((node) => !node.source.value.startsWith('.'))
    const last = (from.startsWith('.') ? undefined : packages.at(-1)) ?? imports.at(-1)
    if (last) this.#insert(this.#afterComment(last.end), `\n${line}`)
    else this.#insert(0, `${line}\n`)
  }

  /** Whether the module calls this function, and, if given, that method on its result. */
  calls(start: string, method?: string): boolean {
    return this.#chain(start).some(
      ({ callee }) =>
        !method ||
        (callee.type === 'MemberExpression' &&
          callee.property.type === 'Identifier' &&
          callee.property.name === method),
    )
  }

  /**
   * Appends a method call to the chain that begins with `start()`, unless it is there.
   *
   * @example app.chain('admin', 'register(PostAdmin)')
   */
  chain(start: string, call: string): void {
    const [outer, inner] = this.#chain(start)
    if (!outer) {
      throw new SetupError(
        `${this.path} does not call ${start}(), so .${call} cannot be added. Add that call first.`,
      )
    }
    if (essence(this.#withoutComments()).includes(essence(`.${call}`))) return
    const indent = inner && /\n([ \t]*)\./.exec(this.text.slice(inner.end, outer.callee.end))?.[1]
    const code = `.${this.#quoted(call)}`
    if (indent !== undefined)
      return this.#insert(this.#afterComment(outer.end), `\n${indent}${code}`)
    const lineStart = this.text.lastIndexOf('\n', outer.end) + 1
    const line = /.*/.exec(this.text.slice(lineStart))![0]
    const gap = line.length + code.length > 100 ? `\n${/^\s*/.exec(line)![0]}  ` : ''
    this.#insert(outer.end, gap + code)
  }
}

/**
 * Changes `app/app.ts`, creating it if need be.
 *
 * @example
 * editApp(plan, (app) => {
 *   app.import('admin', 'autumn-web/admin')
 *   if (!app.calls('admin')) app.chain('createApp', 'plugin(admin())')
 * })
 */
export function editApp(plan: Plan, change: (app: ModuleEditor) => void): void {
  const paths = ['ts', 'tsx', 'js', 'jsx'].map((extension) => `app/app.${extension}`)
  const path = paths.find((candidate) => plan.exists(candidate)) ?? paths[0]!
  plan.edit(
    path,
    (text) => {
      const editor = new ModuleEditor(path, text)
      change(editor)
      return editor.text
    },
    EMPTY_APP,
  )
}
