import { defineComponent, f32 } from '../src/index.ts';
import { Position, Rotation } from './transforms.ts';

/** Moves. In pixels a second. */
export const Velocity = defineComponent('Velocity', { x: f32(), y: f32() }, { requires: [Position] });

/** Gains speed, in pixels a second each second. Gravity is `Acceleration({ y: 900 })`. */
export const Acceleration = defineComponent('Acceleration', { x: f32(), y: f32() }, { requires: [Velocity] });

/** Slows down. After `t` seconds, about e^(-rate × t) of its speed is left. */
export const Drag = defineComponent('Drag', { rate: f32({ default: 1, min: 0 }) }, { requires: [Velocity] });

/** Keeps turning. In radians a second, clockwise. */
export const Spin = defineComponent('Spin', { speed: f32() }, { requires: [Rotation] });
