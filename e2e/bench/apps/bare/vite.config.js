export default { logLevel: 'error' }
