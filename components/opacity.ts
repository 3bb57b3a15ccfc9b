import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';

/** Is seen through: this multiplies the alpha of its sprite, fill, outline and caption. */
export const Opacity = defineComponent('Opacity', { alpha: f32({ default: 1, min: 0, max: 1 }) });
