import { Sprite } from '../../components/pictures.ts';
import { onStep, perWorld } from '../../src/extend.ts';
import { defineTable } from '../../src/index.ts';

/** Has a row in a save whose sprites could be drawn. */
const HadImages = defineTable('able:HadImages', {}, { capacity: 1, cosmetic: true });

/** Has a load refuse sprites whose images or frames have gone. A game that never had images, as on a server, may load any. */
export const checkLoadedSprites = perWorld((world) => {
  const { image, frame } = world.store(Sprite);
  const { images } = world.drawList;
  const hadImages = world.table(HadImages);

  onStep(world, 'save', () => {
    hadImages.truncate(0);
    if (images.frames.length > 0) hadImages.push();
  });
  onStep(world, 'loaded', (load) => {
    if (images.frames.length === 0 && hadImages.count === 0) return;
    for (const id of load.holders(Sprite)) {
      if (image[id] === '') continue;
      const isKnown = images.has(image[id]);
      if (load.survives(isKnown ? 'Sprite.frame' : 'Sprite.image', () => images.frame(image[id], frame[id]))) continue;
      if (!isKnown) image[id] = '';
      frame[id] = isKnown && images.frames[images.frame(image[id])].image.frames?.length ? 0 : '';
    }
  });
});
