import { SetupError } from 'autumn-web'
import { dataModel } from 'autumn-web/db'
import { unregisteredModel, resolveModel, needsNoTable } from './model/resolve.ts'
import type { AdminModel, Model } from './model/types.ts'
import { prismaSource } from './prisma/source.ts'
import type { Site } from './site.ts'

function resolve(definition: AdminModel): Model {
  const { name } = definition
  const source = prismaSource(name)
  if (source || needsNoTable(definition)) return resolveModel(definition, source)
  const known = dataModel().models.map((model) => model.name)
  throw new SetupError(
    `adminModel('${name}'): the Prisma schema has no such model. It has: ${known.join(', ') || 'none'}. ` +
      'A model of your own needs fields, list, count and get.',
  )
}

/** Resolves the registered models, and checks them against the schema and each other. */
export function catalogOf(definitions: AdminModel[]): Pick<Site, 'models' | 'related'> {
  const models = definitions.map(resolve)
  for (const model of models) {
    const { name, slug } = model
    if (!/^[\p{L}\d][\p{L}\d_-]*$/u.test(slug))
      throw new SetupError(
        `adminModel('${name}'): the slug "${slug}" must be letters, digits, - and _.`,
      )
    if (model.key.length === 0)
      throw new SetupError(`adminModel('${name}') has no key. Name its unique fields in key.`)
    const duplicate = models.find(
      (other) => other !== model && (other.slug === slug || other.name === name),
    )
    if (duplicate?.name === name)
      throw new SetupError(`${name} is registered with the admin twice. Remove one.`)
    if (duplicate)
      throw new SetupError(
        `${name} and ${duplicate.name} both have the admin slug "${slug}". Give one another.`,
      )
  }
  const byName = new Map(models.map((model) => [model.name, model]))
  function related(name: string): Model {
    if (!byName.has(name)) byName.set(name, unregisteredModel(name, prismaSource(name)!))
    return byName.get(name)!
  }
  return { models, related }
}
