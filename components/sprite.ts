import { data } from '../src/fields/data.ts';
import { f32 } from '../src/fields/numbers.ts';
import { bool, color, text } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';
import { PreviousPose } from './previous-pose.ts';

/** Shows an image, or one frame of it. */
export const Sprite = defineComponent(
  'Sprite',
  {
    /** Its name among the scene's assets. Nothing is drawn while it is empty. */
    image: text(),
    /** The name or number of a frame. Empty for the whole image. */
    frame: data<string | number>({ default: '' }),
    /** In pixels. 0 is the frame's own size or, if the other side is given, in proportion to that. */
    width: f32({ min: 0 }),
    height: f32({ min: 0 }),
    /** The point of the picture that lies at the position: 0 is left and 1 is right. */
    anchorX: f32({ default: 0.5 }),
    /** 0 is the top and 1 the bottom. */
    anchorY: f32({ default: 0.5 }),
    /** Mirrors the picture within its box. */
    flipX: bool(),
    flipY: bool(),
    /** Multiplies its colours. */
    tint: color(),
    alpha: f32({ default: 1, min: 0, max: 1 }),
  },
  { requires: [PreviousPose] },
);
