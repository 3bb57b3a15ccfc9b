import { defineComponent, f32 } from 'able-ecs';

/** What weighing found, in kilograms. */
export const Weight = defineComponent('Weight', { value: f32({ min: 0 }) });

/** Every animal has one. */
export const Body = defineComponent(
  'Body',
  {
    /** In metres. */
    length: f32({ default: 1, min: 0 }),
  },
  { requires: [Weight] },
);

/** Can fly. */
export const HasWings = defineComponent('HasWings', {
  /** From tip to tip, in metres. Wider wings fly higher and faster. */
  span: f32({ default: 1, min: 0 }),
});

/** Can go under water. */
export const Divable = defineComponent('Divable', {
  /** The deepest dive, in metres. */
  depth: f32({ default: 1, min: 0 }),
});
