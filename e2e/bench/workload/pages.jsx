// What every framework renders. `name` comes from the query, so nothing can be prerendered.

function product(_, index) {
  const id = index + 1
  return {
    id,
    name: `Product ${id}`,
    price: (((id * 137) % 10000) / 100).toFixed(2),
    description: `Item ${id} is made of <oak> & steel, and ships in ${(index % 7) + 1} days.`,
    tags: [`tag${index % 5}`, `size${index % 3}`, `lot${index % 11}`],
  }
}

export const manyProducts = Array.from({ length: 1000 }, product)
const products = manyProducts.slice(0, 100)

export function Shell({ children }) {
  return (
    <>
      <a href="#main">Skip to main content</a>
      <header>
        <nav aria-label="Main">
          <a href="/hello">Hello</a>
          <a href="/catalog">Catalog</a>
        </nav>
      </header>
      <main id="main">{children}</main>
      <footer>Bench</footer>
    </>
  )
}

export function Hello({ name }) {
  return (
    <>
      <h1>Hello</h1>
      <p>{name}</p>
    </>
  )
}

function Card({ item, children }) {
  return (
    <li className="card">
      <h2>
        <a href={`/products/${item.id}`}>{item.name}</a>
      </h2>
      <p className="price">{item.price}</p>
      <p>{item.description}</p>
      <ul>
        {item.tags.map((tag) => (
          <li key={tag}>{tag}</li>
        ))}
      </ul>
      {children}
    </li>
  )
}

export function Catalog({ name, Buy, items = products }) {
  return (
    <>
      <h1>Catalog</h1>
      <p>{name}</p>
      <ul>
        {items.map((item) => (
          <Card key={item.id} item={item}>
            {Buy ? <Buy id={item.id} /> : null}
          </Card>
        ))}
      </ul>
    </>
  )
}
