import { f32 } from '../src/fields/numbers.ts';
import { color } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';
import { PreviousPose } from './previous-pose.ts';

/** Has its shape filled with a colour. A caption without a shape gets a plate behind it. */
export const Fillable = defineComponent(
  'Fillable',
  { color: color(), alpha: f32({ default: 1, min: 0, max: 1 }) },
  { requires: [PreviousPose] },
);
