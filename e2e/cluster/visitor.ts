const unescape = (text: string) => text.replaceAll('&quot;', '"').replaceAll('&amp;', '&')

export type Visitor = ReturnType<typeof visitorOf>

/** A browser without JavaScript, which can be sent to any replica of the site at `origin`. */
export function visitorOf(origin: string) {
  const jar = new Map<string, string>()

  async function send(url: string, body?: FormData) {
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      body,
      redirect: 'manual',
      headers: { origin, accept: 'text/html', cookie: [...jar.values()].join('; ') },
    })
    for (const line of response.headers.getSetCookie())
      jar.set(line.split('=')[0]!, line.split(';')[0]!)
    return {
      status: response.status,
      location: response.headers.get('location'),
      text: await response.text(),
    }
  }

  /** Posts the page's first form. */
  function post(url: string, page: string, values: Record<string, string | File>) {
    const body = new FormData()
    const form = /<form.*?<\/form>/s.exec(page)?.[0] ?? ''
    for (const [, name, value = ''] of form.matchAll(
      /<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g,
    ))
      body.append(name!, unescape(value))
    for (const [name, value] of Object.entries(values)) body.set(name, value)
    return send(url, body)
  }

  return {
    get: (url: string) => send(url),
    post,
    submit: async (url: string, values: Record<string, string | File>) =>
      post(url, (await send(url)).text, values),
  }
}
