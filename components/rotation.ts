import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';

/** Is turned about its position. In radians, clockwise. */
export const Rotation = defineComponent('Rotation', { angle: f32() });
