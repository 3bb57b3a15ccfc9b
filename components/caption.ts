import { f32 } from '../src/fields/numbers.ts';
import { bool, color, text } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';
import { PreviousPose } from './previous-pose.ts';

/** Shows text. */
export const Caption = defineComponent(
  'Caption',
  {
    /** `\n` starts a new line. */
    text: text(),
    /** The font size, in pixels. */
    size: f32({ default: 16, min: 0 }),
    color: color(),
    /** A CSS font family, or a list of them. */
    font: text({ default: 'sans-serif' }),
    bold: bool(),
    italic: bool(),
    /** The point of the text that lies at the position: 0 is left and 1 is right. It also aligns the lines. */
    anchorX: f32({ default: 0.5 }),
    /** 0 is the top and 1 the bottom. */
    anchorY: f32({ default: 0.5 }),
    /** From one line to the next, in font sizes. */
    lineHeight: f32({ default: 1.25, min: 0 }),
  },
  { requires: [PreviousPose] },
);
