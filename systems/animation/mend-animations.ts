import { Animated } from '../../components/animation.ts';
import { Sprite } from '../../components/pictures.ts';
import { onStep } from '../../src/extend.ts';
import { isAbleError, type World } from '../../src/index.ts';
import { lateImages } from '../pictures/late-images.ts';
import type { Clip } from './clips.ts';

/** A saved sprite may show a frame, or play a tag, that its sheet no longer has. */
export function mendAnimations(world: World, clipOf: (image: string, tag: string) => Clip): void {
  const { tag, passed } = world.store(Animated);
  const { image, frame } = world.store(Sprite);
  const { images } = world.drawList;
  const late = lateImages(world);
  const plays = (id: number): boolean => tag[id] !== '' && image[id] !== '';

  onStep(world, 'load', (load) => {
    for (const id of load.holders(Animated)) {
      if (!plays(id) || !images.has(image[id])) continue;
      const count = images.frames[images.frame(image[id])].image.frames?.length ?? 0;
      if (typeof frame[id] !== 'number' || frame[id] < count) continue;
      try {
        const { frames } = clipOf(image[id], tag[id]);
        frame[id] = frames[passed[id] % frames.length];
      } catch (error) {
        // The game may yet mend the tag.
        if (!isAbleError(error)) throw error;
      }
    }
  });
  onStep(world, 'loaded', (load) => {
    for (const id of load.holders(Animated)) {
      const name = images.has(image[id]) ? 'Animated.tag' : 'Sprite.image';
      if (plays(id) && !late.mayCome(image[id]) && !load.survives(name, () => clipOf(image[id], tag[id]))) tag[id] = '';
    }
  });
}
