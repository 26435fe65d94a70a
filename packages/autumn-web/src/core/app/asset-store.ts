/** The extension through which the database offers to hold the browser's files of every build. */
export const ASSET_STORE = 'autumn.assetStore'

/** Hashed files by their path in the build. A name always stands for the same bytes. */
export interface AssetStore {
  /** Notes that these files are in use, and stores those that it lacks. */
  keep(names: string[], read: (name: string) => Promise<Buffer>): Promise<void>
  get(name: string): Promise<Buffer | undefined>
  /** Removes the files that nobody has kept for this long. */
  prune(ageSecs: number): Promise<void>
}
