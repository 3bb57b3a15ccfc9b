import { f32 } from '../src/fields/numbers.ts';
import { color } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';
import { PreviousPose } from './previous-pose.ts';

/** Has a line along the edge of its shape or, if it has none, of its caption's letters. */
export const Outline = defineComponent(
  'Outline',
  {
    color: color(),
    /** In pixels, half inside and half outside. */
    width: f32({ default: 1, min: 0 }),
  },
  { requires: [PreviousPose] },
);
