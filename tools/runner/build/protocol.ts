/** What the builder is asked for. */
export interface BuildRequest {
  /** The paths of scenes of one project. */
  readonly files: readonly string[];
  /** An empty folder, for whatever the project's plugins write. */
  readonly scratch: string;
}

/** Where the project's page finds the files that it fetches by path. */
export interface Site {
  readonly base: string;
  readonly publicDir: string;
}

/** Scenes as plain JavaScript. */
export interface Build {
  /** The output, by name. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** Null if paths are found as `loadAssets` finds them by default. */
  readonly site: Site | null;
}

/** The name in a build of the scene at this place in the request. */
export const entryName = (index: number): string => `scene-${index}.mjs`;
