import { VisuallyHidden } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { defaultQuery } from '../model/query.ts'
import type { Model } from '../model/types.ts'
import { countText, lowerFirst } from '../model/labels.ts'
import { readHistory } from '../records/history.ts'
import { can, url, viewableModels } from '../site.ts'
import { Entries } from './history.tsx'
import { Empty, PageHeader, Icon } from './components.tsx'

async function Tile({ model }: { model: Model }): Promise<ReactNode> {
  const [, qualifier, figure] = /^(\D*)(.*)/.exec(
    countText(await model.store.count(defaultQuery(model))),
  )!
  return (
    <li className="admin-card">
      <h2>
        <a href={url([model.slug])}>{model.pluralLabel}</a>
      </h2>
      <p className="admin-figure">
        {qualifier && <small className="admin-muted">{qualifier}</small>}
        {figure}
      </p>
      {(await can(model, 'create')) && (
        <a className="admin-button" href={url([model.slug, 'new'])}>
          <Icon name="plus" />
          Add<VisuallyHidden>{` ${lowerFirst(model.label)}`}</VisuallyHidden>
        </a>
      )}
    </li>
  )
}

export async function Overview(): Promise<ReactNode> {
  const models = await viewableModels()
  const recent = await readHistory(models, { take: 8 })
  return (
    <>
      <PageHeader title="Overview" />
      <div className="admin-split">
        {models.length > 0 ? (
          <ul className="admin-tiles">
            {models.map((model) => (
              <Tile key={model.slug} model={model} />
            ))}
          </ul>
        ) : (
          <div className="admin-card">
            <Empty icon="table" title="No models to show">
              <p>
                Add one with <code>npx autumn generate admin Post</code>.
              </p>
            </Empty>
          </div>
        )}
        <section className="admin-card">
          <h2>Recent changes</h2>
          <Entries entries={recent} />
        </section>
      </div>
    </>
  )
}
