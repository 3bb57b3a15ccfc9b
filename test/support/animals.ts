import { defineComponent, defineSystem, f32 } from 'able-ecs';

export const Body = defineComponent('Body', { length: f32({ min: 0 }) });
export const HasWings = defineComponent('HasWings', { span: f32({ default: 1, min: 0 }) }, { requires: [Body] });
export const Divable = defineComponent('Divable', { depth: f32() });
export const Sleeping = defineComponent('Sleeping');

export const idsOf = ({ ids, count }) => Array.from(ids.subarray(0, count));

/** Runs `work` as a system, for one step. */
export function inSystem(world, work) {
  world.addSystem(defineSystem('once', () => work));
  try {
    world.step(1);
  } finally {
    world.removeSystem('once');
  }
}
