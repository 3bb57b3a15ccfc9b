import { defineComponent, f32 } from '../src/index.ts';

/** Is somewhere in the world. In pixels, y down. */
export const Position = defineComponent('Position', { x: f32(), y: f32() });

/** Is turned about its position. In radians, clockwise. */
export const Rotation = defineComponent('Rotation', { angle: f32() });

/** Is drawn larger or smaller, about its position. A negative factor mirrors. */
export const Scale = defineComponent('Scale', { x: f32({ default: 1 }), y: f32({ default: 1 }) });

/** Is placed relative to its parent. Its `Position`, `Rotation` and `Scale` are worked out from this. */
export const LocalTransform = defineComponent(
  'LocalTransform',
  { x: f32(), y: f32(), angle: f32(), scaleX: f32({ default: 1 }), scaleY: f32({ default: 1 }) },
  { requires: [Position, Rotation, Scale] },
);
