// Reads and edits the app's own modules, with Vite's parser.
import { type ESTree, parseSync, Visitor } from 'vite'
import { SetupError } from '../../../core/config/setup-error.ts'
import type { Plan } from './plan.ts'
import { splice } from './source-text.ts'

const EMPTY_APP = `import { createApp } from 'autumn-web'

export default createApp()
`

/** For comparing code, whatever its white space, trailing commas and kind of quotes. */
const normalize = (code: string): string =>
  code
    .replace(/\s+/g, '')
    .replaceAll('"', "'")
    .replace(/,(?=[)\]}])/g, '')
const withoutExtension = (path: string): string => path.replace(/^(\..*)\.[jt]sx?$/, '$1')

const methodOf = ({ callee }: ESTree.CallExpression): ESTree.IdentifierName | undefined =>
  callee.type === 'MemberExpression' && callee.property.type === 'Identifier'
    ? callee.property
    : undefined

/** The text of a string literal, or of a name. */
function textOf(node: ESTree.Node): string | undefined {
  return node.type === 'Identifier' ? node.name : stringOf(node)
}

function stringOf(node: ESTree.Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]!.value.cooked ?? undefined
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/** Makes small, idempotent changes to one of the app's modules, in that module's own style. */
export class ModuleEditor {
  readonly path: string
  text: string

  constructor(path: string, text: string) {
    this.path = path
    this.text = text
  }

  #parse(): ReturnType<typeof parseSync> {
    const parsed = parseSync(this.path, this.text, this.path.endsWith('.js') ? { lang: 'jsx' } : {})
    const [error] = parsed.errors
    if (!error) return parsed
    throw new SetupError(`${this.path} has a syntax error: ${error.message}. Fix it first.`)
  }

  #imports(): ESTree.ImportDeclaration[] {
    return this.#parse().program.body.filter((node) => node.type === 'ImportDeclaration')
  }

  /** Every call in the module. One comes before the calls inside it. */
  #allCalls(): ESTree.CallExpression[] {
    const calls: ESTree.CallExpression[] = []
    new Visitor({ CallExpression: (node) => void calls.push(node) }).visit(this.#parse().program)
    return calls
  }

  /** The calls of the first `start().a().b()` in the module, outermost first. */
  #chain(start: string): ESTree.CallExpression[] {
    const local =
      this.#imports()
        .flatMap((node) => node.specifiers)
        .find((one) => 'imported' in one && textOf(one.imported) === start)?.local.name ?? start
    for (const node of this.#allCalls()) {
      const calls = [node]
      let { callee } = node
      while (callee.type === 'MemberExpression' && callee.object.type === 'CallExpression') {
        calls.push(callee.object)
        callee = callee.object.callee
      }
      if (callee.type === 'Identifier' && callee.name === local) return calls
    }
    return []
  }

  /** Whether the module makes this method call, such as `plugin(users)`, on any object. */
  #hasMethodCall(call: string): boolean {
    const code = this.#parse().comments.reduce(
      (text, { start, end }) => splice(text, start, end, ' '.repeat(end - start)),
      this.text,
    )
    return this.#allCalls().some((node) => {
      const method = methodOf(node)
      return method && normalize(code.slice(method.start, node.end)) === normalize(call)
    })
  }

  #withOwnQuotes(code: string): string {
    const double = this.#imports()[0]?.source.raw?.startsWith('"')
    return double && !code.includes('"') ? code.replaceAll("'", '"') : code
  }

  /** A statement with the module's kind of quotes, and a semicolon if its imports have one. */
  #statement(code: string): string {
    const semicolon = this.text[(this.#imports().at(-1)?.end ?? 0) - 1] === ';' ? ';' : ''
    return this.#withOwnQuotes(code) + semicolon
  }

  #insert(at: number, code: string): void {
    this.text = splice(this.text, at, at, code)
  }

  /** The position after the comment that ends the line at `at`, if there is one. */
  #afterComment(at: number): number {
    return at + (/^[ \t]*\/\/.*/.exec(this.text.slice(at))?.[0].length ?? 0)
  }

  /** The values that the module imports or re-exports from a package. `*` stands for all. */
  importedFrom(source: string): string[] {
    const { staticImports, staticExports } = this.#parse().module
    const entries = [
      ...staticImports.flatMap(({ moduleRequest, entries }) =>
        entries.map((entry) => ({ ...entry, moduleRequest })),
      ),
      ...staticExports.flatMap(({ entries }) => entries),
    ]
    return entries
      .filter(({ moduleRequest, isType }) => moduleRequest?.value === source && !isType)
      .map(({ importName }) => importName.name ?? '*')
  }

  /** Whether the module exports a value of this name. */
  exports(name: string): boolean {
    return this.#parse().module.staticExports.some(({ entries }) =>
      entries.some(({ exportName, isType }) => exportName.name === name && !isType),
    )
  }

  calls(name: string): boolean {
    return this.#chain(name).length > 0
  }

  /** The `'x'` of `name({ key: 'x' })`, if the module calls it with a literal. */
  optionOf(name: string, key: string): string | undefined {
    const options = this.#chain(name).at(-1)?.arguments[0]
    if (options?.type !== 'ObjectExpression') return undefined
    const properties = options.properties.filter((each) => each.type === 'Property')
    return stringOf(properties.find((property) => textOf(property.key) === key)?.value)
  }

  /** The `'x'` of the module's first `.method('x')`, if that is a literal. */
  argumentOf(method: string): string | undefined {
    const calls = this.#allCalls().filter((node) => methodOf(node)?.name === method)
    return stringOf(calls.toSorted((a, b) => a.end - b.end)[0]?.arguments[0])
  }

  /** Adds `import { name } from '…'`, unless it is there. */
  addImport(name: string, from: string): void {
    const imports = this.#imports()
    const same = imports.filter(
      (node) => withoutExtension(node.source.value) === withoutExtension(from),
    )
    const binds = (node: ESTree.ImportDeclaration): boolean =>
      node.specifiers.some(({ local }) => local.name === name)
    if (same.some(binds)) return
    const conflict = imports.find(binds)
    if (conflict) {
      throw new SetupError(
        `${this.path} already imports ${name} from ${conflict.source.value}. Rename that import first.`,
      )
    }
    const sibling = same.find((node) => node.importKind !== 'type')?.specifiers.at(-1)
    if (sibling?.type === 'ImportSpecifier') {
      const gap = /\n[ \t]*$/.exec(this.text.slice(0, sibling.start))?.[0] ?? ' '
      return this.#insert(sibling.start, `${name},${gap}`)
    }
    const line = this.#statement(`import { ${name} } from '${from}'`)
    // Packages go before the app's own files.
    const packages = imports.filter((node) => !node.source.value.startsWith('.'))
    const last = (from.startsWith('.') ? undefined : packages.at(-1)) ?? imports.at(-1)
    if (last) this.#insert(this.#afterComment(last.end), `\n${line}`)
    else this.#insert(0, `${line}\n`)
  }

  /** Adds a statement below the imports at the top, so that all other code can use its names. */
  addStatement(code: string): void {
    const { body } = this.#parse().program
    const last = body.find(
      (node, index) =>
        node.type === 'ImportDeclaration' && body[index + 1]?.type !== 'ImportDeclaration',
    )
    this.#insert(this.#afterComment(last?.end ?? 0), `\n\n${this.#statement(code)}`)
  }

  /**
   * Appends a method call to the chain that begins with `start()`, unless the module has that call.
   *
   * @example app.addToChain('admin', 'register(PostAdmin)')
   */
  addToChain(start: string, call: string): void {
    const [outer, inner] = this.#chain(start)
    if (!outer) {
      throw new SetupError(
        `${this.path} does not call ${start}(), so .${call} cannot be added. Add that call first.`,
      )
    }
    if (this.#hasMethodCall(call)) return
    const indent = inner && /\n([ \t]*)\./.exec(this.text.slice(inner.end, outer.callee.end))?.[1]
    const code = `.${this.#withOwnQuotes(call)}`
    if (indent !== undefined)
      return this.#insert(this.#afterComment(outer.end), `\n${indent}${code}`)
    const lineStart = this.text.lastIndexOf('\n', outer.end - 1) + 1
    const line = /.*/.exec(this.text.slice(lineStart))![0]
    const gap = line.length + code.length > 100 ? `\n${/^\s*/.exec(line)![0]}  ` : ''
    this.#insert(outer.end, gap + code)
  }
}

/**
 * Changes `app/app.ts`, creating it if need be, and returns it as changed.
 *
 * @example
 * editApp(plan, (app) => {
 *   app.addImport('users', './auth/users.ts')
 *   app.addToChain('createApp', 'plugin(users)')
 * })
 */
export function editApp(plan: Plan, change: (app: ModuleEditor) => void): ModuleEditor {
  const paths = ['ts', 'tsx', 'js', 'jsx'].map((extension) => `app/app.${extension}`)
  const path = paths.find((candidate) => plan.exists(candidate)) ?? paths[0]!
  const app = new ModuleEditor(path, plan.read(path) ?? EMPTY_APP)
  change(app)
  plan.edit(path, () => app.text)
  return app
}
