import { Clip } from '../../components/effects.ts';
import { defineSystem } from '../../src/index.ts';
import { ClipBox } from './clip-box.ts';
import { looksOf } from './entity-looks.ts';

/** Gives the draw list a box for each `Clip`, before anything is drawn in it. */
export const placeClips = defineSystem('able:placeClips', (world) => {
  const clips = world.query(Clip);
  const list = world.drawList;
  const box = new ClipBox(world);
  const { boxes } = looksOf(world);

  return (alpha) => {
    const { ids, count } = clips;
    box.pose.alpha = alpha;
    box.pose.begin();
    for (let i = 0; i < count; i++) {
      box.measure(ids[i]);
      const at = (boxes[ids[i]] = list.clipBox());
      list.points[at] = box.left;
      list.points[at + 1] = box.top;
      list.points[at + 2] = box.right;
      list.points[at + 3] = box.bottom;
    }
  };
});
