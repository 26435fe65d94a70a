import { createReadStream } from 'node:fs'
import { parseArgs } from 'node:util'
import { defineCommand, SetupError } from '../../plugin/index.ts'
import { type Auditor, openAuditor } from './browser.ts'
import { fails, type Finding, formatFindings } from './finding.ts'
import { pageFrom, readBytes } from './input.ts'
import { checkSite, findingsOf } from './check-site.ts'

const options = {
  a11y: { type: 'boolean', description: 'Check accessibility.' },
  url: { type: 'string', description: 'The page to fetch.' },
  html: { type: 'string', description: 'The markup itself.' },
  crawl: { type: 'boolean', description: 'Follow same-origin links from --url.' },
  'max-pages': { type: 'string', description: 'Where a crawl stops. Default: 100.' },
  cookie: { type: 'string', description: 'A Cookie header, for pages behind a login.' },
  browser: { type: 'boolean', description: 'Also run axe-core in Chromium.' },
  'critical-only': { type: 'boolean', description: 'Fail on critical findings alone.' },
  json: { type: 'boolean', description: 'Print the findings as a JSON list.' },
} as const

const USAGE = 'Usage: autumn check --a11y [--url <address> | --html <markup> | <file>…]'
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

// Not citty's parser, which ignores unknown flags and keeps only the last of a repeated one.
function readArguments(args: string[]) {
  const refuse = (problem: string): never => {
    throw new SetupError(`${problem}\n${USAGE}`)
  }
  let parsed
  try {
    const url = { type: 'string', multiple: true } as const
    const html = url
    parsed = parseArgs({ args, options: { ...options, url, html }, allowPositionals: true })
  } catch (error) {
    return refuse(`${(error as Error).message.split(/\.\s/)[0]}.`)
  }
  const { values, positionals: files } = parsed
  const { url: urls = [], html: markup = [] } = values
  if (!values.a11y) refuse('Say what to check: --a11y.')
  if (values.crawl && urls.length === 0) refuse('--crawl needs --url.')
  if (urls.length + markup.length + files.length === 0) {
    if (process.stdin.isTTY) refuse('There is nothing to check.')
    files.push('-')
  }
  return { ...values, urls, markup, files }
}

function readFile(file: string, name: string): Promise<Buffer> {
  return readBytes(file === '-' ? process.stdin : createReadStream(file), name).catch((error) => {
    if (error instanceof SetupError) throw error
    const { code, message } = error as NodeJS.ErrnoException
    const missing = /^https?:/.test(file) ? 'Put --url before an address' : 'There is no such file'
    const folder = 'It is a folder: name the files in it'
    const why = code === 'ENOENT' ? missing : code === 'EISDIR' ? folder : message
    throw new SetupError(`${name} could not be read. ${why}.`)
  })
}

/** Returns the exit code. */
async function check(args: ReturnType<typeof readArguments>, auditor?: Auditor): Promise<number> {
  const pages: (Finding & { file?: string })[][] = []
  let unchecked = 0
  function report(name: string, findings: (typeof pages)[number]): void {
    pages.push(findings)
    const heading = `${name}: ${findings.length > 0 ? counted(findings.length, 'finding') : 'clean'}`
    if (!args.json)
      console.log(findings.length > 0 ? `${heading}\n${formatFindings(findings)}\n` : heading)
    else if (args.crawl) console.error(heading)
  }
  function skip(error: unknown): void {
    if (!(error instanceof SetupError)) throw error
    unchecked++
    console.error(error.message)
  }
  async function checkMarkup(html: string): Promise<void> {
    report('--html', await findingsOf(pageFrom(html, 'The value of --html'), auditor))
  }
  async function checkFile(file: string): Promise<void> {
    const name = file === '-' ? 'Standard input' : file
    const findings = await findingsOf(pageFrom(await readFile(file, name), name), auditor)
    report(name, file === '-' ? findings : findings.map((finding) => ({ ...finding, file })))
  }
  async function checkUrl(url: string): Promise<void> {
    const maxPages = args['max-pages'] === undefined ? undefined : Number(args['max-pages'])
    for await (const outcome of checkSite(url, { ...args, maxPages }, auditor)) {
      if ('findings' in outcome) report(outcome.url, outcome.findings)
      else if ('error' in outcome) skip(outcome.error)
      else
        console.error(
          `The crawl stopped with ${counted(outcome.unvisited, 'link')} left. Raise --max-pages to go on.`,
        )
    }
  }
  for (const html of args.markup) await checkMarkup(html).catch(skip)
  for (const file of args.files) await checkFile(file).catch(skip)
  for (const url of args.urls) await checkUrl(url).catch(skip)

  if (pages.length === 0) return 2
  const findings = pages.flat()
  const counts = ['critical', 'serious', 'moderate', 'minor']
    .map((level) => `${findings.filter(({ severity }) => severity === level).length} ${level}`)
    .filter((count) => !count.startsWith('0'))
  const summary = `Checked ${counted(pages.length, 'page')}: ${counts.join(', ') || 'no findings'}.`
  const rest = unchecked > 0 ? ` ${unchecked} more could not be checked.` : ''
  console.log(args.json ? JSON.stringify(findings, null, 2) : summary + rest)
  if (findings.some((finding) => fails(finding, args['critical-only']))) return 1
  return unchecked > 0 ? 2 : 0
}

export default defineCommand({
  description: 'Check pages for accessibility problems.',
  opensApp: false,
  checksArguments: true,
  args: {
    files: {
      type: 'positional',
      required: false,
      description: 'HTML files. Default: standard input.',
    },
    ...options,
  },
  async run({ rawArgs }) {
    let auditor: Auditor | undefined
    try {
      const args = readArguments(rawArgs)
      auditor = args.browser ? await openAuditor() : undefined
      process.exitCode = await check(args, auditor)
    } catch (error) {
      console.error(error instanceof SetupError ? error.message : error)
      process.exitCode = 2
    } finally {
      await auditor?.close()
    }
  },
})
