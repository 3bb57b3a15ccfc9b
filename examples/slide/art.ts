import type { ImageAsset } from 'able-ecs';

/** The pictures that an image on a slide can show. */
export const images: Readonly<Record<string, ImageAsset>> = {
  blocks: { url: new URL('../../assets/slide/blocks.svg', import.meta.url).href, width: 400, height: 440 },
  fish: { url: new URL('../../assets/slide/fish.svg', import.meta.url).href, width: 200, height: 200 },
  bird: { url: new URL('../../assets/slide/bird.svg', import.meta.url).href, width: 200, height: 200 },
  penguin: { url: new URL('../../assets/slide/penguin.svg', import.meta.url).href, width: 200, height: 200 },
};
