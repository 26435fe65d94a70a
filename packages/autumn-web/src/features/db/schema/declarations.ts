import type { DataModel, ModelInfo } from '../client/data-model.ts'

const ARGUMENT_TYPE = /^export type (\w+(?:Input|Args|Select|Include|Omit))\b/gm

function modelEntry({ name, property, id, fields }: ModelInfo): string {
  const key = id.fields.length === 1 ? `Client.${name}['${id.name}']` : 'never'
  const input = (suffix: string): string =>
    id.fields.length > 0 ? `Client.Prisma.${name}${suffix}` : 'never'
  const parents = fields
    .filter(({ relation }) => relation?.fields.length)
    .map((field) => {
      const keys = field.relation!.references.map((each) => `'${each}'`).join(' | ')
      return `${field.name}: Pick<Client.${field.type}, ${keys}>${field.isRequired ? '' : ' | null'}`
    })
  return `    ${name}: {
      row: Client.${name}
      delegate: Client.PrismaClient['${property}']
      id: ${key}
      where: ${input('WhereUniqueInput')}
      create: ${input('CreateInput')}
      createWithKeys: ${input('UncheckedCreateInput')}
      parents: { ${parents.join('; ')} }
      update: ${input('UncheckedUpdateInput')}
    }`
}

/** `.autumn/db.d.ts`, which ties Prisma's generated types to `autumn-web/db`. */
export function declarations({ models, enums }: DataModel, generated: Map<string, string>): string {
  const modelFiles = [...generated].filter(([path]) => path.includes('/models/'))
  const names = modelFiles.flatMap(([, text]) =>
    [...text.matchAll(ARGUMENT_TYPE)].map(([, name]) => name),
  )
  const aliases = [
    ...[...new Set(names)].map((name) => `type ${name} = Client.Prisma.${name}`),
    ...models.map(
      ({ name }) =>
        `type ${name}GetPayload<Args extends Client.Prisma.${name}DefaultArgs> = Client.Prisma.${name}GetPayload<Args>`,
    ),
  ]
  return `// Generated from the Prisma schema.
import 'autumn-web/db'
import type * as Client from './prisma/client.js'

declare module 'autumn-web/db' {
  interface Models {
${models.map(modelEntry).join('\n')}
  }
  interface Enums {
${enums.map(({ name }) => `    ${name}: Client.${name}`).join('\n')}
  }
  namespace Prisma {
${aliases.map((alias) => `    ${alias}`).join('\n')}
  }
}
`
}
