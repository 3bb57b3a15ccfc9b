import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Rotation } from './rotation.ts';

/** Keeps turning. In radians a second, clockwise. */
export const Spin = defineComponent('Spin', { speed: f32() }, { requires: [Rotation] });
