import { f32, i32 } from '../src/fields/numbers.ts';
import { bool } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';

/** Is drawn over or under others. Without it, an entity is at index 0 and order 0. */
export const Layer = defineComponent('Layer', {
  /** Higher layers cover lower ones. */
  index: i32({ min: -1_000_000, max: 1_000_000 }),
  /** Within a layer, higher orders cover lower ones. */
  order: f32(),
  /** Adds its y to its order, so that what stands lower on the screen is in front. */
  ySort: bool(),
});
