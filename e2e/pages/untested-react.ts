/** Files that make an app's React report a version that Autumn has not been tested with. */
export const UNTESTED_REACT = {
  'vite.config.ts': `import tailwindcss from '@tailwindcss/vite'
    import { autumn } from 'autumn-web/vite'

    const newerReact = {
      name: 'newer-react',
      applyToEnvironment: ({ name }) => name === 'rsc',
      transform: (code, id) =>
        id.includes('/react.react-server.production.js')
          ? code.replace(/exports\\.version = "[^"]+"/, 'exports.version = "19.99.0"')
          : undefined,
    }
    export default { plugins: [tailwindcss(), autumn(), newerReact] }`,
}
