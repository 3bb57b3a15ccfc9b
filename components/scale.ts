import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';

/** Is drawn larger or smaller, about its position. A negative factor mirrors. */
export const Scale = defineComponent('Scale', { x: f32({ default: 1 }), y: f32({ default: 1 }) });
