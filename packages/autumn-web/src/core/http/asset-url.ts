/**
 * The global that holds `server.asset_url`, with a slash at its end. A build's code reads it, on the
 * server and in the browser, wherever it names a hashed file.
 */
export const ASSET_URL_GLOBAL = '__autumnAssetUrl'

export const assetPrefix = (assetUrl: string): string => new URL(assetUrl).href.replace(/\/*$/, '/')
