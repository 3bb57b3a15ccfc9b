import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';

/** Is somewhere in the world. In pixels, y down. */
export const Position = defineComponent('Position', { x: f32(), y: f32() });
