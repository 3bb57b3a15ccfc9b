import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';
import { PreviousPose } from './previous-pose.ts';

/** Shows its position in the middle of the screen, turned by its `Rotation`. The enabled one of lowest id is used. */
export const Camera = defineComponent(
  'Camera',
  {
    /** Screen pixels to a pixel of the world. */
    zoom: f32({ default: 1, min: 1e-6 }),
    /** Moves the picture but not the position. `Shake` writes these. */
    offsetX: f32(),
    offsetY: f32(),
  },
  { requires: [PreviousPose] },
);
