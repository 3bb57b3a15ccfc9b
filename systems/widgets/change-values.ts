import { Button, HudState } from '../../components/hud.ts';
import { MenuKeys, Slider, Toggle, ValueChanged } from '../../components/widgets.ts';
import { controlsOf, rowsOf } from '../../src/extend.ts';
import { defineSystem, events, type Id } from '../../src/index.ts';
import { ButtonArea } from '../hud/button-area.ts';
import { allPointers } from '../pictures/all-pointers.ts';
import { Pose } from '../pictures/pose.ts';
import { screenHeight, screenWidth } from '../pictures/screen-size.ts';
import { INSET } from './track.ts';

const KEY_STEPS = 20;

/** Switches the toggles that are clicked, and moves the sliders that are dragged or steered. */
export const changeValues = defineSystem('able:changeValues', (world) => {
  const sliders = world.query(Slider, Button);
  const toggles = world.query(Toggle, Button);
  const { value, min, max, step } = world.store(Slider);
  const { on } = world.store(Toggle);
  const { name, clicked, holders } = world.store(Button);
  const { focus } = rowsOf(world, HudState).columns;
  const { repeatedX } = rowsOf(world, MenuKeys).columns;
  const { used } = controlsOf(world);
  const changes = events(world, ValueChanged);
  const pointers = allPointers(world.input);
  const pose = new Pose(world);
  const area = new ButtonArea(world);

  function announce(id: Id, values: ArrayLike<number>): void {
    const row = changes.send();
    changes.columns.entity.set(row, id);
    changes.columns.name[row] = name[id];
    changes.columns.value[row] = values[id];
  }

  /** Moves a slider to a share of its way. */
  function slide(id: Id, share: number): void {
    const range = max[id] - min[id];
    const way = step[id] > 0 ? Math.round((share * range) / step[id]) * step[id] : share * range;
    const isPast = share >= 1 || Math.abs(way) > Math.abs(range);
    // Fewer digits, so that three steps of 0.1 are 0.3.
    const next = share <= 0 ? min[id] : isPast ? max[id] : Number((min[id] + way).toPrecision(12));
    if (next === value[id] || !Number.isFinite(next)) return;
    value[id] = next;
    announce(id, value);
  }

  function drag(id: Id): void {
    pose.find(id);
    area.measure(id);
    for (let index = 0; index < pointers.length; index++) {
      const pointer = pointers[index];
      const isHolding = (holders[id] & (1 << index)) !== 0;
      if (!isHolding && !pointer.released) continue;
      const isOver = area.holds(pose, pointer);
      if (!isHolding && !(isOver && clicked[id])) continue;
      return slide(id, 0.5 + area.across / Math.max(1, area.width - 2 * INSET * area.height));
    }
  }

  function nudge(id: Id): void {
    used.add('ArrowLeft').add('ArrowRight');
    if (repeatedX[0] === 0) return;
    const range = max[id] - min[id];
    const stride = step[id] / Math.abs(range) || 1 / KEY_STEPS;
    const strides = Math.min(1, Math.max(0, (value[id] - min[id]) / range)) / stride;
    // From between two steps, to the next one that way.
    slide(id, (repeatedX[0] > 0 ? Math.floor(strides + 1e-6) + 1 : Math.ceil(strides - 1e-6) - 1) * stride);
  }

  return () => {
    for (let i = 0; i < toggles.count; i++) {
      const id = toggles.ids[i];
      if (!clicked[id]) continue;
      on[id] ^= 1;
      announce(id, on);
    }
    if (sliders.count === 0) return;
    pose.screenWidth = screenWidth(world);
    pose.screenHeight = screenHeight(world);
    for (let i = 0; i < sliders.count; i++) {
      const id = sliders.ids[i];
      if (holders[id] !== 0 || clicked[id]) drag(id);
      if (id === focus.get(0)) nudge(id);
    }
  };
});
