import type { Assets, FileSource, ImageAsset, LoadProgress } from '../../src/draw/assets.ts';

export interface Loader {
  image(name: string, image: ImageAsset): Promise<unknown>;
  font(family: string, font: FileSource): Promise<unknown>;
}

/** The method of a back end that can serve one game after another: it frees every file but those of these assets. */
export const KEEP_ONLY: unique symbol = /* @__PURE__ */ Symbol.for('able-ecs.keepOnly');

export interface Reusable {
  [KEEP_ONLY](assets: Assets): void;
}

export function sheetsOf(image: ImageAsset): Set<ImageAsset> {
  return new Set([image, ...(image.frames ?? []).map(({ sheet = image }) => sheet)]);
}

/** Loads all files at once, and reports each as it arrives. */
export async function loadEach(assets: Assets, loader: Loader, onProgress?: LoadProgress): Promise<void> {
  const jobs = [
    ...Object.entries(assets.images ?? {}).flatMap(([name, image]) =>
      [...sheetsOf(image)].map((sheet) => ({ name, done: loader.image(name, sheet) })),
    ),
    ...Object.entries(assets.fonts ?? {}).map(([name, font]) => ({ name, done: loader.font(name, font) })),
  ];
  let loaded = 0;
  await Promise.all(
    jobs.map(async ({ name, done }) => {
      await done;
      onProgress?.(++loaded, jobs.length, name);
    }),
  );
}
