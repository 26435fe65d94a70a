import { route } from '@react-router/dev/routes'

export default [
  ...['hello', 'catalog', 'shop'].map((name) => route(name, `${name}.jsx`)),
  route('api/hello', 'api.js'),
]
