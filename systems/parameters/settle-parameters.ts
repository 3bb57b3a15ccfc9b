import { Modulated, Parameter, Unsettled } from '../../components/parameters.ts';
import { entitiesOf, hasBit, membersOf, undoAsWhole } from '../../src/extend.ts';
import { defineSystem, not } from '../../src/index.ts';

/** Starts new parameters at their defaults, and keeps `Unsettled` enabled on just those that still move. */
export const settleParameters = defineSystem('settleParameters', (world) => {
  const gliding = world.query(Parameter, Unsettled, not(Modulated));
  // These move anyway, but must find their way back when the modulation ends.
  const stirred = world.query(Parameter, Modulated, not(Unsettled));
  const { min, max, default: initial, target, value, level } = world.store(Parameter);

  function start(id: number): void {
    if (level[id] !== Infinity) return;
    if (target[id] === Infinity) target[id] = initial[id];
    target[id] = Math.min(Math.max(target[id], min[id]), max[id]);
    if (value[id] === Infinity) value[id] = target[id];
    level[id] = value[id] = Math.min(Math.max(value[id], min[id]), max[id]);
  }

  const { all } = membersOf(world, Parameter);
  for (let id = 1; id < entitiesOf(world).wordCount * 32; id++) if (hasBit(all, id)) start(id);
  world.onAdd(Parameter, start);
  undoAsWhole(world, Parameter);

  return () => {
    const { ids, count } = gliding;
    for (let i = 0; i < count; i++) if (value[ids[i]] === target[ids[i]]) world.disable(ids[i], Unsettled);
    for (let i = 0; i < stirred.count; i++) world.enable(stirred.ids[i], Unsettled);
  };
});
