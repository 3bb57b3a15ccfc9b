import { f32 } from '../src/fields/numbers.ts';
import { color } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Lifetime } from './lifetime.ts';
import { Opacity } from './opacity.ts';
import { Scale } from './scale.ts';

/** Its opacity goes from one value to another over its lifetime. */
export const Fading = defineComponent(
  'Fading',
  { from: f32({ default: 1, min: 0, max: 1 }), to: f32({ min: 0, max: 1 }) },
  { requires: [Lifetime, Opacity] },
);

/** Its scale goes from one value to another over its lifetime. By default it shrinks to nothing. */
export const Resizing = defineComponent(
  'Resizing',
  { from: f32({ default: 1 }), to: f32() },
  { requires: [Lifetime, Scale] },
);

/** Its fill and tint go from one colour to another over its lifetime. */
export const Recoloring = defineComponent('Recoloring', { from: color(), to: color() }, { requires: [Lifetime] });
