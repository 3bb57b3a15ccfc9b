import { Light } from '../../components/effects.ts';
import { defineSystem } from '../../src/index.ts';
import { Pose } from '../pictures/pose.ts';
import { frameOf } from './frame.ts';

/** Draws each light in view: into the darkness, if this camera has one. */
export const drawLights = defineSystem('able:drawLights', (world) => {
  const lights = world.query(Light);
  const { radius, color, intensity } = world.store(Light);
  const list = world.drawList;
  const pose = new Pose(world);
  const frame = frameOf(world);

  return (alpha) => {
    const { ids, count } = lights;
    const darkness = frame.spans.darknessOf(frame.current);
    // A layer with nothing on it would be passed over.
    if (darkness) {
      const nothing = list.rectangle();
      list.layer[nothing] = darkness.layers.from;
    }
    pose.alpha = alpha;
    pose.begin();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      pose.find(id);
      pose.reach = radius[id];
      // A lamp that is meant for another camera's darkness would dazzle this one.
      if (!pose.isVisible() || (!darkness && frame.spans.hasDarkness && pose.hud === 0)) continue;
      const item = list.glow();
      const adding = list.blend[item];
      pose.write(id, item);
      list.width[item] = list.height[item] = radius[id] * 2;
      list.color[item] = color[id];
      list.alpha[item] *= intensity[id];
      // The entity's blend mode and flash are for its other pictures.
      list.blend[item] = adding;
      list.flash[item] = 0;
      if (darkness && pose.hud === 0) list.layer[item] = darkness.layers.from;
    }
  };
});
