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
  const terms = { body: Body, pose: Pose, at: Position, velocity: Velocity, time: Time, one: anyOf(Named, Selected) };
  // Only so that no frame has to build a string.
  let extra = { id: -1, label: '' };
  /** The next tag's first item, of three. */
  let tip = 0;

  const addTags = world.each(terms, (_, { id }) => {
    const isNamed = world.has(id, Named);
    if (!isNamed && extra.id !== id) extra = { id, label: nameOf(world, id) };
    const label = isNamed ? world.ref(id, Named).name : extra.label;
    const point = list.rectangle(0, 0, 10, 10);
    const tag = list.rectangle(0, 0, 0, 25);
    const text = list.text(label, 0, 0, BOLD, FONT);
    list.rotation[point] = Math.PI / 4;
    // How far above the animal it goes, for each unit of its size.
    list.y[point] = isNamed ? -96 : -38.4;
    list.width[tag] = 22 + label.length * 8.5;
    list.radius[tag] = 12;
    list.color[point] = list.color[tag] = world.has(id, Selected) ? GOLD : 0xffffff;
    list.size[text] = 15;
    list.color[text] = INK;
  });

  // A loop of its own: V8 inlines only so much into one function, and boxes the fractions that cross the rest.
  const placeTags = world.each(terms, ({ body, pose, at, velocity, time }, { dt: alpha }) => {
    const lag = (1 - alpha) * time.step;
    const unit = Math.max(1.15, 0.8 / list.view.zoom);
    const rise = list.y[tip] * SCALE_PER_METRE * body.length * (0.5 + FEET * pose.standing) - 20 * unit;
    for (let item = tip; item < tip + 3; item++) {
      list.x[item] = at.x - velocity.x * lag;
      list.y[item] = at.y - velocity.y * lag + rise + (item === tip ? 11 * unit : 0);
      list.scaleX[item] = list.scaleY[item] = unit;
    }
    tip += 3;
  });

  return (alpha) => {
    tip = list.count;
    addTags();
    placeTags(alpha);
  };
});
