import { Sprite } from '../../components/pictures.ts';
import { onStep, perWorld } from '../../src/extend.ts';
import { lateImages } from './late-images.ts';

/** Has a load refuse sprites whose images or frames have gone. */
export const checkLoadedSprites = perWorld((world) => {
  const { image, frame } = world.store(Sprite);
  const { images } = world.drawList;
  const late = lateImages(world);

  onStep(world, 'loaded', (load) => {
    for (const id of load.holders(Sprite)) {
      if (image[id] === '' || late.mayCome(image[id])) continue;
      const isKnown = images.has(image[id]);
      if (load.survives(isKnown ? 'Sprite.frame' : 'Sprite.image', () => images.frame(image[id], frame[id]))) continue;
      if (!isKnown) image[id] = '';
      frame[id] = isKnown && images.frames[images.frame(image[id])].image.frames?.length ? 0 : '';
    }
  });
});
