import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Position } from './position.ts';

/** Stays on the screen, over the world, whatever the camera does. Its position is measured from the anchor. */
export const Hud = defineComponent(
  'Hud',
  {
    /** A point of the screen: 0 is the left edge and 1 the right. */
    anchorX: f32(),
    /** 0 is the top edge and 1 the bottom. */
    anchorY: f32(),
  },
  { requires: [Position] },
);
