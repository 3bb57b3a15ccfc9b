import { Animated, AnimationEnded } from '../../components/animation.ts';
import { Sprite } from '../../components/pictures.ts';
import { defineSystem, events, type Id } from '../../src/index.ts';
import { lateImages } from '../pictures/late-images.ts';
import { type Clip, clipFinder } from './clips.ts';
import { mendAnimations } from './mend-animations.ts';

/** In seconds. Six steps of 1/60 add up to a tenth only within rounding. */
const SLACK = 1e-9;

/** Shows the current frame of each animation. */
export const animateSprites = defineSystem('animateSprites', (world) => {
  const animated = world.query(Animated);
  const { tag, speed, plays, finished, current, passed, elapsed } = world.store(Animated);
  const { image, frame } = world.store(Sprite);
  const endings = events(world, AnimationEnded);
  const { images } = world.drawList;
  const late = lateImages(world);
  const clipOf = clipFinder(world.drawList);

  function finish(id: Id): void {
    finished[id] = 1;
    elapsed[id] = 0;
    const row = endings.send();
    endings.columns.entity.set(row, id);
    endings.columns.tag[row] = tag[id];
  }

  /** Whether the sprite has been given another image, which does not have its frame. */
  function lacksFrame(id: Id): boolean {
    const shown = frame[id];
    return typeof shown === 'number' && shown >= (images.frames[images.frame(image[id])].image.frames?.length ?? 1);
  }

  function advance(id: Id, clip: Clip): void {
    const { length } = clip.frames;
    const passes = plays[id] || clip.plays;
    const last = passes > 0 ? clip.lead + passes * clip.framesPerPass - 1 : -1;
    // Another image's clip may have been longer.
    if (last >= 0 && passed[id] > last) passed[id] = last;
    if (last < 0 && elapsed[id] > clip.cycleSeconds) elapsed[id] %= clip.cycleSeconds;
    while (elapsed[id] + SLACK >= clip.seconds[passed[id] % length]) {
      if (last >= 0 && passed[id] >= last) return finish(id);
      elapsed[id] -= clip.seconds[passed[id] % length];
      passed[id] = last < 0 ? (passed[id] + 1) % length : passed[id] + 1;
    }
  }

  // Until its first step, a new entity would show the whole sheet.
  world.onAdd(Animated, (id) => {
    if (tag[id] !== '' && images.has(image[id])) frame[id] = clipOf(image[id], tag[id]).frames[0];
  });

  mendAnimations(world, clipOf);

  return (dt) => {
    const { ids, count } = animated;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (tag[id] !== current[id]) {
        current[id] = tag[id];
        finished[id] = passed[id] = elapsed[id] = 0;
      }
      if (tag[id] === '' || image[id] === '' || late.isAwaited(image[id]) || (finished[id] && !lacksFrame(id)))
        continue;
      const clip = clipOf(image[id], tag[id]);
      if (!finished[id]) elapsed[id] += dt * speed[id];
      advance(id, clip);
      frame[id] = clip.frames[passed[id] % clip.frames.length];
    }
  };
});
