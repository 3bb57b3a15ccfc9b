import { f32 } from '../src/fields/numbers.ts';
import { bool } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Collider } from './collider.ts';

/** Stops arcade bodies, and carries those that stand on it. */
export const Solid = defineComponent(
  'Solid',
  {
    /** Stops only what comes down on its top. */
    oneWay: bool(),
    /** Kept by the engine: where the last step left it, so that a platform can be moved by writing its position. */
    lastX: f32(),
    lastY: f32(),
    hasLast: bool(),
  },
  { requires: [Collider] },
);
