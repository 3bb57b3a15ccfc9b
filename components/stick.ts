import { f32, i32 } from '../src/fields/numbers.ts';
import { color, text } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';
import { Hud } from './hud.ts';
import { PreviousPose } from './previous-pose.ts';

/** A thumb stick on the screen. It draws itself. */
export const Stick = defineComponent(
  'Stick',
  {
    /** How far the knob can go, in pixels. A touch within one and a half times that takes it. */
    radius: f32({ default: 48, min: 1 }),
    /** The share of the radius within which it reads 0. */
    deadZone: f32({ default: 0.15, min: 0, max: 0.99 }),
    color: color(),
    /** The input values that it sets. */
    nameX: text({ default: 'StickX' }),
    nameY: text({ default: 'StickY' }),
    /** From -1 to 1, and together no longer than 1. */
    x: f32(),
    y: f32(),
    /** The index of the pointer that holds it, or -1. */
    pointer: i32({ default: -1, min: -1, max: 9 }),
  },
  { requires: [PreviousPose, Hud] },
);
