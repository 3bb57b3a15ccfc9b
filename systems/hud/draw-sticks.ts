import { Stick } from '../../components/hud.ts';
import { defineSystem } from '../../src/index.ts';
import { Pose } from '../pictures/pose.ts';

/** Draws each stick as a ring with a knob. */
export const drawSticks = defineSystem('drawSticks', (world) => {
  const sticks = world.query(Stick);
  const { radius, color, x, y, pointer } = world.store(Stick);
  const list = world.drawList;
  const pose = new Pose(world);

  function disc(id: number): number {
    const item = list.ellipse();
    pose.write(id, item);
    list.color[item] = list.strokeColor[item] = color[id];
    return item;
  }

  return (alpha) => {
    const { ids, count } = sticks;
    pose.alpha = alpha;
    pose.begin();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      pose.find(id);
      const ring = disc(id);
      list.width[ring] = list.height[ring] = 2 * radius[id];
      list.alpha[ring] *= 0.45;
      list.fillAlpha[ring] = 0.25;
      list.strokeWidth[ring] = radius[id] / 24;
      const knob = disc(id);
      list.x[knob] += x[id] * radius[id] * pose.scaleX;
      list.y[knob] += y[id] * radius[id] * pose.scaleY;
      list.width[knob] = list.height[knob] = 0.9 * radius[id];
      list.alpha[knob] *= pointer[id] < 0 ? 0.5 : 0.85;
    }
  };
});
