import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Velocity } from './velocity.ts';

/** Gains speed, in pixels a second each second. Gravity is `Acceleration({ y: 900 })`. */
export const Acceleration = defineComponent('Acceleration', { x: f32(), y: f32() }, { requires: [Velocity] });
