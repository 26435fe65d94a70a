/** What the `admin` fixture's build needs beside a database URL. */
export const ENV = {
  AUTUMN_SECURITY__SECRET: '5d1c7e0b9a3f48e6b2d47c91f08a63e5c4b7a2d9',
  AUTUMN_DATABASE__AUTO_MIGRATE_IN_PRODUCTION: 'true',
  AUTUMN_DATABASE__CONNECT_TIMEOUT_SECS: '60',
  AUTUMN_DATABASE__ACQUIRE_TIMEOUT_SECS: '60',
}
