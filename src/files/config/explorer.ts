import type { OptionsSync, PublicExplorerSync } from "cosmiconfig";
import * as explorerModule from "cosmiconfig/dist/ExplorerSync.js";

export interface SearchedFolder {
  readonly path: string;
  /** For the folder of the user's own settings, which comes after the root. */
  readonly isGlobalConfig: boolean;
}

/** What we use of cosmiconfig's class. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a class can have protected members
declare class Explorer {
  constructor(options: Partial<OptionsSync>);
  search: PublicExplorerSync["search"];
  protected getGlobalConfigDir(): string;
  protected getSearchPlacesForDir(folder: SearchedFolder): Iterable<string>;
}

// A repository's config must never run code, but `cosmiconfigSync()` executes `.config/config.js` in the
// working folder. So we take the explorer behind it, which is why package.json pins cosmiconfig's version.
export const { ExplorerSync } = explorerModule as unknown as { ExplorerSync: typeof Explorer };
