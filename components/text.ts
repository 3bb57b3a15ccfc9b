import { bool, choice, color, defineComponent, f32, f64, text, u8 } from '../src/index.ts';
import { Caption } from './pictures.ts';

/** Has its caption wrapped by Unicode's rules. The caption's anchor is then a point of the box. */
export const TextBox = defineComponent(
  'able:TextBox',
  {
    /** In pixels. At 0 only `\n` ends a line. */
    width: f32({ min: 0 }),
    /** `start` and `end` follow the direction of each paragraph. `auto` goes by the caption's `anchorX`, and 0 is `start`. */
    align: choice(['auto', 'start', 'center', 'end', 'left', 'right']),
    /** Narrows the box to its widest line, as a speech bubble does. */
    shrink: bool(),
    /** How far its plate or `Panel` reaches beyond the box, in pixels. */
    padding: f32({ default: 8, min: 0 }),
  },
  { requires: [Caption] },
);

/** Has a copy of its caption's letters behind them. */
export const TextShadow = defineComponent(
  'able:TextShadow',
  {
    /** From the letters, in pixels. */
    x: f32({ default: 1 }),
    y: f32({ default: 2 }),
    color: color({ default: 0x000000 }),
    alpha: f32({ default: 0.6, min: 0, max: 1 }),
  },
  { requires: [Caption] },
);

/** Shows its caption letter by letter, each in its final place. A new text starts again, and a longer one goes on. */
export const Reveal = defineComponent(
  'able:Reveal',
  {
    /** Letters in a second of real time, so that it goes on while the game is paused. */
    speed: f32({ default: 30, min: 0 }),
    /** How many show. An emoji, or a letter with its accents, is one. Set a large number to skip to the end. */
    letters: f64({ min: 0 }),
    /** Set once all show. */
    done: bool(),
    /** The text that `letters` counts in. */
    text: text(),
  },
  { requires: [Caption] },
);

/** Shows a number after its caption's text. In a bitmap font that makes no garbage, however often it changes. */
export const Numeral = defineComponent(
  'able:Numeral',
  {
    value: f64(),
    /** Digits after the point. */
    decimals: u8({ max: 15 }),
    /** Zeros fill it up to this many digits before the point. */
    digits: u8({ default: 1, min: 1, max: 30 }),
    /** Goes between thousands. */
    separator: text(),
    /** Goes after the number. */
    suffix: text(),
  },
  { requires: [Caption] },
);
