import { Button, HudState } from '../../components/hud.ts';
import { rowsOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { Pose } from '../pictures/pose.ts';
import { ButtonArea } from './button-area.ts';

/** Lightens a button under the mouse, darkens one that is held, and rings the one in focus. */
export const highlightButtons = defineSystem('highlightButtons', (world) => {
  const buttons = world.query(Button);
  const { highlights, hovered, held } = world.store(Button);
  const { focus } = rowsOf(world, HudState).columns;
  const list = world.drawList;
  const pose = new Pose(world);
  const area = new ButtonArea(world);

  return (alpha) => {
    const { ids, count } = buttons;
    pose.alpha = alpha;
    pose.begin();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const isFocused = id === focus.get(0);
      if (!highlights[id] || !(hovered[id] || held[id] || isFocused)) continue;
      pose.find(id);
      area.measure(id);
      const item = list.rectangle();
      pose.write(id, item);
      list.width[item] = area.width;
      list.height[item] = area.height;
      list.radius[item] = area.radius;
      list.anchorX[item] = area.anchorX;
      list.anchorY[item] = area.anchorY;
      list.color[item] = held[id] ? 0x000000 : 0xffffff;
      list.fillAlpha[item] = held[id] ? 0.25 : 0.15;
      list.strokeColor[item] = 0xffffff;
      list.strokeWidth[item] = isFocused ? Math.min(area.width, area.height, 40) / 16 : 0;
    }
  };
});
