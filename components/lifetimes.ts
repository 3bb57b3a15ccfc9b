import { defineComponent, f32 } from '../src/index.ts';

/** Is despawned when its age reaches `seconds`. */
export const Lifetime = defineComponent('Lifetime', { seconds: f32({ default: 1, min: 0 }), age: f32() });
