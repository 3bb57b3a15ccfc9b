import { f32 } from '../src/ecs/fields/numbers.ts';
import { defineComponent } from '../src/ecs/stores/component.ts';

/** Is despawned when its age reaches `seconds`. */
export const Lifetime = defineComponent('Lifetime', { seconds: f32({ default: 1, min: 0 }), age: f32() });
