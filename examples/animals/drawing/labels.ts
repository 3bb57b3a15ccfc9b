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
  const labelled = world.query(Body, Pose, Velocity, anyOf(Named, Selected));
  const time = world.resource(Time);
  const position = world.store(Position);
  const velocity = world.store(Velocity);
  const { standing } = world.store(Pose);
  const { length } = world.store(Body);
  const { name } = world.store(Named);
  // Only so that no frame has to build a string.
  let extra = { id: -1, label: '' };

  return (alpha) => {
    const { ids, count } = labelled;
    const lag = (1 - alpha) * time.step;
    const unit = Math.max(1.15, 0.8 / list.view.zoom);
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const isNamed = world.has(id, Named);
      if (!isNamed && extra.id !== id) extra = { id, label: nameOf(world, id) };
      const label = isNamed ? name[id] : extra.label;
      const color = world.has(id, Selected) ? GOLD : 0xffffff;
      const height = 96 * SCALE_PER_METRE * length[id] * (isNamed ? 1 : 0.4);
      const x = position.x[id] - velocity.x[id] * lag;
      const y = position.y[id] - velocity.y[id] * lag - height * (0.5 + FEET * standing[id]) - 20 * unit;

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
    }
  };
});
