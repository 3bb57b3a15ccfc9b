import { f32, i32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Position } from './position.ts';

/** Touches other colliders. Alone it is a trigger, which stops nothing: see `Solid` and `ArcadeBody`. */
export const Collider = defineComponent(
  'Collider',
  {
    /** An upright box, in pixels. With no size or radius, the entity's `Circle`, `Rectangle` or `Square` is used. */
    width: f32({ min: 0 }),
    height: f32({ min: 0 }),
    /** Alone, a circle. With a box, it rounds the corners. */
    radius: f32({ min: 0 }),
    /** From the position to the centre of the shape. */
    offsetX: f32(),
    offsetY: f32(),
    /** The layers that it is on, one bit each. */
    layer: i32({ default: 1 }),
    /** The layers that it meets. Two colliders meet only if each is in the other's mask. */
    mask: i32({ default: -1 }),
    /** The layers of its mask with which contacts are recorded. The others still block and push. */
    reports: i32({ default: -1 }),
  },
  { requires: [Position] },
);
