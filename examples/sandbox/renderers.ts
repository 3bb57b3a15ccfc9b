import { createSvgBackend, type Assets, type Backend, type LoadProgress } from 'able-ecs';

/** The back ends that the page offers. */
export const RENDERERS = ['pixi', 'svg'] as const;
export type Renderer = (typeof RENDERERS)[number];

/** Beyond this many items, writing a frame as SVG would make the page stop answering. */
export const SVG_ITEM_LIMIT = 5000;

function createLimitedSvgBackend(): Backend {
  const backend = createSvgBackend();
  return {
    ...backend,
    render(list) {
      if (list.count <= SVG_ITEM_LIMIT) backend.render(list);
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
