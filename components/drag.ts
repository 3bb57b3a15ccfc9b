import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Velocity } from './velocity.ts';

/** Slows down. After `t` seconds, about e^(-rate × t) of its speed is left. */
export const Drag = defineComponent('Drag', { rate: f32({ default: 1, min: 0 }) }, { requires: [Velocity] });
