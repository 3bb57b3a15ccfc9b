import { createSvgBackend, type Assets, type Backend, type DrawList, type LoadProgress } from 'able-ecs';

/** The back ends that the page offers. */
export const RENDERERS = ['pixi', 'svg'] as const;
export type Renderer = (typeof RENDERERS)[number];

/** Beyond this many items, writing a frame as SVG would make the page stop answering. */
export const SVG_ITEM_LIMIT = 5000;

/** Whether a picture has too many items for SVG, which would spell out every run of sprites. */
export function outgrowsSvg(list: DrawList): boolean {
  return list.runs.reduce((items, run) => items + run.count, list.count) > SVG_ITEM_LIMIT;
}

function createLimitedSvgBackend(): Backend {
  const backend = createSvgBackend();
  return {
    ...backend,
    render(list) {
      if (!outgrowsSvg(list)) backend.render(list);
    },
  };
}

/** Makes a back end that is ready to draw the assets. pixi's code is fetched only when it is wanted. */
export async function openRenderer(renderer: Renderer, assets: Assets, onProgress?: LoadProgress): Promise<Backend> {
  const backend =
    renderer === 'svg' ? createLimitedSvgBackend() : await (await import('able-ecs/pixi')).createPixiBackend();
  try {
    await backend.load(assets, onProgress);
    return backend;
  } catch (error) {
    backend.destroy();
    throw error;
  }
}
