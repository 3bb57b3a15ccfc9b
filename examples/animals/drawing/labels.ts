import { anyOf, defineSystem, Position, Velocity } from 'able-ecs';
import { Body } from '../capabilities.ts';
import { Named, Pose, Selected, Time } from '../components.ts';
import { nameOf } from '../questions.ts';
import { FEET, SCALE_PER_METRE } from './animals.ts';

const INK = 0x16203a;
const GOLD = 0xffc247;
const FONT = 'Figtree Variable, system-ui';
const BOLD = { bold: true };

/** Puts a tag over each specimen, and a golden one over the selected animal. Tags keep their size on the screen. */
export const drawLabels = defineSystem('drawLabels', (world) => {
  const list = world.drawList;
  const terms = {
    body: Body,
    pose: Pose,
    position: Position,
    velocity: Velocity,
    time: Time,
    one: anyOf(Named, Selected),
  };
  // Only so that no frame has to build a string.
  let extra = { id: -1, label: '' };

  return world.each(terms, ({ body, pose, position, velocity, time }, { id, dt: alpha }) => {
    const lag = (1 - alpha) * time.step;
    const unit = Math.max(1.15, 0.8 / list.view.zoom);
    const isNamed = world.has(id, Named);
    if (!isNamed && extra.id !== id) extra = { id, label: nameOf(world, id) };
    const label = isNamed ? world.ref(id, Named).name : extra.label;
    const color = world.has(id, Selected) ? GOLD : 0xffffff;
    const height = 96 * SCALE_PER_METRE * body.length * (isNamed ? 1 : 0.4);
    const x = position.x - velocity.x * lag;
    const y = position.y - velocity.y * lag - height * (0.5 + FEET * pose.standing) - 20 * unit;

    const tip = list.rectangle();
    list.width[tip] = list.height[tip] = 10;
    list.rotation[tip] = Math.PI / 4;
    const tag = list.rectangle();
    list.width[tag] = 22 + label.length * 8.5;
    list.height[tag] = 25;
    list.radius[tag] = 12;
    const text = list.text(label, 0, 0, BOLD, FONT);
    list.size[text] = 15;
    for (let item = tip; item <= text; item++) {
      list.x[item] = x;
      list.y[item] = item === tip ? y + 11 * unit : y;
      list.scaleX[item] = list.scaleY[item] = unit;
      list.color[item] = item === text ? INK : color;
    }
  });
});
