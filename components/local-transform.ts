import { f32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Position } from './position.ts';
import { Rotation } from './rotation.ts';
import { Scale } from './scale.ts';

/** Is placed relative to its parent. Its `Position`, `Rotation` and `Scale` are worked out from this. */
export const LocalTransform = defineComponent(
  'LocalTransform',
  { x: f32(), y: f32(), angle: f32(), scaleX: f32({ default: 1 }), scaleY: f32({ default: 1 }) },
  { requires: [Position, Rotation, Scale] },
);
