import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Position } from './position.ts';

/** Moves. In pixels a second. */
export const Velocity = defineComponent('Velocity', { x: f32(), y: f32() }, { requires: [Position] });
